package org.uctp.dsl.document;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.uctp.DaysDeclaration;
import org.uctp.dsl.uctp.Declaration;
import org.uctp.dsl.uctp.Model;

/** The syntax tree's declarations, each with its text. */
final class Declarations {
    private final List<Declaration> all;
    private final Map<Declaration, Statement> statements = new HashMap<>();

    Declarations(Model model, Syntax syntax) {
        all = List.copyOf(model.getDeclarations());
        Iterator<Declaration> declarations = all.iterator();
        for (Statement statement : syntax.statements()) {
            if (statement.isParsed()) {
                statements.put(declarations.next(), statement);
            }
        }
    }

    List<Declaration> all() {
        return all;
    }

    <T extends Declaration> List<T> of(Class<T> type) {
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The first declaration of a kind that a file may have once. Any other is reported. */
    <T extends Declaration> Optional<T> only(Class<T> type, Findings findings) {
        List<T> found = of(type);
        for (int i = 1; i < found.size(); i++) {
            findings.error(
                    Codes.REPEATED_DECLARATION,
                    headOf(found.get(i)),
                    "'" + statementOf(found.get(i)).keyword() + "' is already given on line "
                            + findings.lineOf(headOf(found.get(0))) + "; keep one of the two");
        }
        return found.stream().findFirst();
    }

    Statement statementOf(Declaration declaration) {
        return statements.get(declaration);
    }

    /** Where to report on a declaration as a whole: at its name, or else at its keyword. */
    Span headOf(Declaration declaration) {
        Statement statement = statementOf(declaration);
        return Span.of(statement
                .name()
                .filter(name -> !(declaration instanceof DaysDeclaration))
                .orElse(statement.tokens().get(0)));
    }
}
