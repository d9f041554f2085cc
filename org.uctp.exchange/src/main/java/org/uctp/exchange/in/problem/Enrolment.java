package org.uctp.exchange.in.problem;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Token;

/**
 * A student's or a group's declaration in an existing text.
 *
 * @param size the number after {@code of}
 * @param takes the tokens of its {@code takes} clauses
 */
record Enrolment(Statement statement, Optional<Token> size, List<Token> takes) {
    static Enrolment of(Statement statement) {
        Optional<Token> size = Optional.empty();
        List<Token> takes = new ArrayList<>();
        String clause = "";
        for (Token token : statement.tokens()) {
            boolean startsClause = token.type() == Token.Type.KEYWORD && !token.is(",");
            clause = startsClause ? token.text() : clause;
            if (clause.equals("takes")) {
                takes.add(token);
            } else if (clause.equals("of") && !startsClause) {
                size = Optional.of(token);
            }
        }
        return new Enrolment(statement, size, takes);
    }

    Token name() {
        return statement.name().orElseThrow();
    }

    Set<String> courses() {
        Set<String> courses = new LinkedHashSet<>();
        for (Token token : takes) {
            if (token.nameKind().orElse(null) == NameKind.COURSE) {
                courses.add(token.value());
            }
        }
        return courses;
    }
}
