package org.uctp.dsl.assist;

import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Token;
import org.uctp.solver.model.Timetable;

/**
 * What there is to know about a word. All of it is plain text, which a front end must escape.
 *
 * @param facts short sentences, one a line
 */
public record Hover(Span span, String heading, List<String> facts) {
    /**
     * The hover for the name or keyword at an offset.
     *
     * @param timetable the problem's current timetable, which may be of an earlier text
     */
    public static Optional<Hover> at(Document document, int offset, Optional<Timetable> timetable) {
        return document.syntax()
                .tokenAt(offset)
                .flatMap(token -> token.type() == Token.Type.KEYWORD
                        ? ofKeyword(document, token)
                        : Name.at(document.syntax(), offset).flatMap(name -> ofName(document, token, name, timetable)));
    }

    private static Optional<Hover> ofKeyword(Document document, Token token) {
        String keyword = token.symbol().orElseThrow().keyword();
        return document.syntax()
                .statementAt(token.end())
                .map(statement -> Glossary.meaning(statement.keyword(), keyword))
                .filter(meaning -> !meaning.isEmpty())
                .map(meaning -> new Hover(Span.of(token), keyword, List.of(Facts.sentence(meaning))));
    }

    private static Optional<Hover> ofName(Document document, Token token, Name name, Optional<Timetable> timetable) {
        List<String> facts = document.problem()
                .map(problem -> new Facts(problem, timetable).about(name))
                .orElseGet(() -> whileBlocked(document, name));
        return facts.isEmpty() ? Optional.empty() : Optional.of(new Hover(Span.of(token), name.label(), facts));
    }

    private static List<String> whileBlocked(Document document, Name name) {
        return name.declaration(document)
                .map(declaration -> List.of(
                        "Declared in line " + document.lines().line(declaration.offset()) + ".",
                        "Mend the mistake in line "
                                + document.firstBlocker().orElseThrow().line() + " to see more."))
                .orElse(List.of());
    }
}
