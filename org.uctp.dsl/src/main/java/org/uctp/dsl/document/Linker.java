package org.uctp.dsl.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.dsl.syntax.Spelling;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Symbol;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;
import org.uctp.dsl.uctp.Declaration;
import org.uctp.solver.model.Names;

/**
 * Sets the syntax tree's cross-references, and checks each use of a name. It looks names up at once, since Xtext's lazy
 * proxies cost more than all the rest on a file of 100,000 enrolments. An unknown name is left out of the tree.
 */
final class Linker {
    private final NameIndex index;
    private final Findings findings;
    /** What a syntax error kept from being read, and which may well declare names. */
    private final String unread;

    private final Map<String, Boolean> inUnread = new HashMap<>();
    /** For each reference and target, the last declaration that listed it. */
    private final Map<EReference, Map<EObject, Declaration>> listedBy = new HashMap<>();

    Linker(Syntax syntax, NameIndex index, Findings findings) {
        this.index = index;
        this.findings = findings;
        Stream<Span> broken =
                syntax.statements().stream().filter(Statement::broken).map(Span::of);
        unread = Stream.concat(broken, syntax.openComment().map(Span::of).stream())
                .map(span -> syntax.text().substring(span.offset(), span.end()))
                .collect(Collectors.joining("\n"));
    }

    void link(Declaration declaration, Statement statement) {
        for (Token token : statement.tokens()) {
            if (token.type() == Token.Type.NAME && token.isParsed()) {
                checkSpelling(token);
                if (!token.declares()) {
                    link(declaration, token, token.symbol().orElseThrow());
                }
            }
        }
    }

    private void checkSpelling(Token name) {
        if (NameSyntax.isCoreKeyword(name.text())) {
            findings.warning(
                    Codes.KEYWORD_AS_NAME,
                    Span.of(name),
                    "'" + name.text() + "' is read as a name here, but is also a keyword; write "
                            + NameSyntax.quote(name.text()) + " if it is a name");
        }
    }

    private void link(Declaration declaration, Token token, Symbol symbol) {
        NameKind kind = symbol.nameKind().orElseThrow();
        String name = token.value();
        Optional<NameIndex.Entry> entry = index.entry(kind, name);
        if (entry.isPresent() && symbol.reference().isPresent()) {
            set(declaration, symbol.reference().get(), entry.get().target(), token);
        } else if (!index.knows(kind, name) && !mayBeDeclaredUnread(name)) {
            findings.error(Codes.UNKNOWN_NAME, Span.of(token), () -> unknown(kind, name));
        }
    }

    @SuppressWarnings("unchecked") // A many-valued reference holds a list of objects.
    private void set(Declaration declaration, EReference reference, EObject target, Token token) {
        if (!reference.isMany()) {
            declaration.eSet(reference, target);
        } else if (declaration.equals(
                listedBy.computeIfAbsent(reference, key -> new HashMap<>()).put(target, declaration))) {
            findings.warning(
                    Codes.LISTED_TWICE,
                    Span.of(token),
                    token.nameKind().orElseThrow().word() + " " + Names.quote(token.value())
                            + " is listed twice; it counts once");
        } else {
            ((InternalEList<EObject>) declaration.eGet(reference)).addUnique(target);
        }
    }

    private boolean mayBeDeclaredUnread(String name) {
        return !unread.isEmpty() && inUnread.computeIfAbsent(name, unread::contains);
    }

    private String unknown(NameKind kind, String name) {
        return "there is no " + kind.word() + " " + Names.quote(name) + "; " + advice(kind, name);
    }

    private String advice(NameKind kind, String name) {
        List<String> known = index.names(kind);
        Optional<String> range = kind == NameKind.DAY ? Spelling.range(name, known) : Optional.empty();
        if (range.isPresent()) {
            return "write a range as " + range.get();
        }
        if (kind == NameKind.DAY && name.matches("[0-9]+")) {
            return "each time starts with its own day, as in " + NameSyntax.spell(known.get(0)) + " " + name;
        }
        Optional<String> nearest = Spelling.nearest(name, known);
        if (nearest.isPresent()) {
            return "did you mean " + NameSyntax.spell(nearest.get()) + "?";
        }
        return switch (kind) {
            case DAY, RULE -> "the " + kind.word() + "s are " + Names.list(known);
            case ZONE -> "name it by region and city, like \"Europe/Berlin\"";
            default ->
                Stream.of(NameKind.ROOM, NameKind.COURSE, NameKind.FEATURE, NameKind.LECTURER, NameKind.GROUP)
                        .filter(other -> index.knows(other, name))
                        .map(other -> Names.quote(name) + " is a " + other.word())
                        .findFirst()
                        .orElse("declare it with: " + kind.word() + " " + NameSyntax.spell(name)
                                + (kind == NameKind.ROOM ? " seats ..." : ""));
        };
    }
}
