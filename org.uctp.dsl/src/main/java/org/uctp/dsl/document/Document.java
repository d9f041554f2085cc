package org.uctp.dsl.document;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.uctp.dsl.UctpStandaloneSetup;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.PositionalParser;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;
import org.uctp.dsl.uctp.Model;
import org.uctp.solver.diagnosis.Diagnosis;
import org.uctp.solver.diagnosis.Impossibility;
import org.uctp.solver.diagnosis.Subject;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Week;

/** A {@code .uctp} text and all that is known of it. It never changes, so any thread may read it. */
public final class Document {
    private static final Supplier<PositionalParser> PARSER = Suppliers.memoize(
            () -> new UctpStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(PositionalParser.class));

    private final Syntax syntax;
    private final Lines lines;
    private final Model model;
    private final NameIndex index;
    private final Optional<Week> week;
    private final Optional<Problem> problem;
    private final List<Span> pins;
    private final List<Finding> findings;

    private Document(Syntax syntax, BooleanSupplier outdated) {
        giveUpIf(outdated);
        this.syntax = syntax;
        lines = new Lines(syntax.text());
        model = PARSER.get().parse(syntax);
        giveUpIf(outdated);
        Declarations declarations = new Declarations(model, syntax);

        Findings found = new Findings(syntax, lines);
        index = new NameIndex(declarations, found);
        Linker linker = new Linker(syntax, index, found);
        declarations.all().forEach(declaration -> linker.link(declaration, declarations.statementOf(declaration)));
        giveUpIf(outdated);

        week = isWeekReadable(syntax)
                ? new WeekCompiler(declarations, found).compile(names(NameKind.DAY))
                : Optional.empty();
        ProblemCompiler compiler = new ProblemCompiler(declarations, week, found);
        problem = compiler.compile();
        giveUpIf(outdated);
        pins = compiler.originsOf(Subject.Type.PIN);
        problem.map(Diagnosis::of).orElse(List.of()).forEach(impossibility -> place(impossibility, compiler, found));
        findings = found.byPosition();
    }

    /** Parses, links, validates and compiles any text. What is wrong with it ends up in {@link #findings()}. */
    public static Document parse(String text) {
        return new Document(scan(text), () -> false);
    }

    /** As {@link #parse(String)} for a scanned text, but gives up between two steps once the result is outdated. */
    public static Optional<Document> parse(Syntax syntax, BooleanSupplier outdated) {
        try {
            return Optional.of(new Document(syntax, outdated));
        } catch (CancellationException givenUp) {
            return Optional.empty();
        }
    }

    /** Only reads the text's tokens and declarations, which is several times faster. */
    public static Syntax scan(String text) {
        return PARSER.get().read(text);
    }

    public String text() {
        return syntax.text();
    }

    public Syntax syntax() {
        return syntax;
    }

    public Lines lines() {
        return lines;
    }

    /** The syntax tree, which must not be changed. It lacks unknown names, and clauses after a syntax error. */
    public Model model() {
        return model;
    }

    /** The errors and warnings, by position. */
    public List<Finding> findings() {
        return findings;
    }

    /** The first error that keeps the text from being a problem. */
    public Optional<Finding> firstBlocker() {
        return findings.stream().filter(Finding::blocks).findFirst();
    }

    /** The problem, unless there is a {@link #firstBlocker()}. It may be impossible. */
    public Optional<Problem> problem() {
        return problem;
    }

    /** The week, whatever errors there are elsewhere; empty if its own declarations are faulty. */
    public Optional<Week> week() {
        return week;
    }

    /** The names of a kind that the text may use, in order. Rules, time zones and the standard days are built in. */
    public List<String> names(NameKind kind) {
        return index.names(kind);
    }

    /** Where a name is first declared. */
    public Optional<Token> declaration(NameKind kind, String name) {
        return index.entry(kind, name).map(NameIndex.Entry::token);
    }

    /** Wherever a name is declared or used, in order. */
    public List<Token> occurrences(NameKind kind, String name) {
        return syntax.tokens().stream()
                .filter(token ->
                        token.nameKind().orElse(null) == kind && token.value().equals(name))
                .toList();
    }

    /** Where the course of this name is declared. */
    public Optional<Span> declarationOf(String course) {
        return declaration(NameKind.COURSE, course).map(Span::of);
    }

    /** The text of one of the problem's pins, by its index. A line that pins several meetings is that of each. */
    public Span declarationOfPin(int index) {
        return pins.get(index);
    }

    private static void giveUpIf(BooleanSupplier outdated) {
        if (outdated.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Otherwise each time in the file would be checked against the wrong week. */
    private static boolean isWeekReadable(Syntax syntax) {
        return syntax.openComment().isEmpty()
                && syntax.statements().stream()
                        .noneMatch(statement ->
                                statement.broken() && Set.of("days", "periods").contains(statement.keyword()));
    }

    private static void place(Impossibility impossibility, ProblemCompiler compiler, Findings findings) {
        String code = Codes.of(impossibility.kind());
        impossibility.subjects().stream()
                .map(subject -> compiler.originsOf(subject.type()).get(subject.index()))
                .distinct()
                .forEach(span -> findings.impossibility(code, span, impossibility.message()));
    }
}
