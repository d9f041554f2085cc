package org.uctp.dsl.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.uctp.dsl.document.Finding.Severity;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Syntax;

/** Collects a text's findings. It drops those that follow from a syntax error, and caps the repeats of each kind. */
final class Findings {
    private static final int MOST_OF_A_KIND = 100;

    private record Kind(Severity severity, String code, boolean impossibility) {}

    private final Syntax syntax;
    private final Lines lines;
    private final List<Finding> found = new ArrayList<>();
    private final Map<Kind, Integer> counts = new HashMap<>();
    private final Map<Kind, Span> firstLeftOut = new HashMap<>();
    private boolean blocked;

    Findings(Syntax syntax, Lines lines) {
        this.syntax = syntax;
        this.lines = lines;
        syntax.mistakes()
                .forEach(mistake -> add(
                        new Kind(Severity.ERROR, Codes.SYNTAX, false),
                        Span.between(mistake.offset(), mistake.end()),
                        mistake::message));
    }

    void error(String code, EObject part, String message) {
        error(code, Span.of(part), message);
    }

    void error(String code, Span span, String message) {
        error(code, span, () -> message);
    }

    /** For a message that is costly, and so is worded only if it is shown. */
    void error(String code, Span span, Supplier<String> message) {
        if (!isInBrokenDeclaration(span)) {
            add(new Kind(Severity.ERROR, code, false), span, message);
        }
    }

    void warning(String code, Span span, String message) {
        if (!isInBrokenDeclaration(span)) {
            add(new Kind(Severity.WARNING, code, false), span, () -> message);
        }
    }

    void impossibility(String code, Span span, String message) {
        add(new Kind(Severity.ERROR, code, true), span, () -> message);
    }

    boolean isInBrokenDeclaration(Span span) {
        return syntax.statementAt(span.offset()).filter(Statement::broken).isPresent();
    }

    /** Whether an error keeps the text from being a problem. */
    boolean blocked() {
        return blocked;
    }

    int lineOf(Span span) {
        return lines.line(span.offset());
    }

    List<Finding> byPosition() {
        List<Finding> all = new ArrayList<>(found);
        firstLeftOut.forEach((kind, span) -> all.add(finding(
                kind,
                span,
                (counts.get(kind) - MOST_OF_A_KIND) + " more of the same kind (" + kind.code()
                        + ") are not listed; mend the first " + MOST_OF_A_KIND + " to see them")));
        return all.stream()
                .sorted(Comparator.comparingInt(finding -> finding.span().offset()))
                .toList();
    }

    private void add(Kind kind, Span span, Supplier<String> message) {
        blocked |= kind.severity() == Severity.ERROR && !kind.impossibility();
        if (counts.merge(kind, 1, Integer::sum) <= MOST_OF_A_KIND) {
            found.add(finding(kind, span, message.get()));
        } else {
            firstLeftOut.putIfAbsent(kind, span);
        }
    }

    private Finding finding(Kind kind, Span span, String message) {
        return new Finding(
                kind.severity(),
                kind.code(),
                kind.impossibility(),
                span,
                lineOf(span),
                lines.column(span.offset()),
                message);
    }
}
