package org.uctp.dsl.assist;

import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Symbol;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;
import org.uctp.dsl.syntax.Token.Shape;

/**
 * What surrounds the place where the user types.
 *
 * @param word the word at the caret; empty between words
 * @param typed the part of that word before the caret
 * @param indent the text from the start of the line up to the word
 * @param expected what the grammar allows in the word's place
 * @param others the other tokens of the declaration that the word would go on with
 */
record Caret(Span word, String typed, String indent, List<Symbol> expected, List<Token> others) {
    static Caret at(Syntax syntax, int offset) {
        String text = syntax.text();
        Optional<Token> token = wordBefore(syntax, offset);
        int start = token.map(Token::offset).orElse(offset);
        int end = token.filter(word -> word.shape() != Shape.OPEN_QUOTE)
                .map(word -> Math.max(word.end(), offset))
                .orElse(offset);
        List<Token> others = syntax.statements().stream()
                .takeWhile(statement -> statement.offset() < start)
                .reduce((earlier, later) -> later)
                .map(Statement::tokens)
                .orElse(List.of());
        return new Caret(
                new Span(start, end - start),
                text.substring(start, offset),
                text.substring(WholeLines.around(text, start, start).offset(), start),
                syntax.expectedAt(token.map(Token::end).orElse(offset)),
                others.stream().filter(other -> other.offset() != start).toList());
    }

    /** The word that the caret is in or just after. Half a clock time, as in {@code 09:}, counts as one. */
    private static Optional<Token> wordBefore(Syntax syntax, int offset) {
        int end = syntax.text().startsWith(":", offset - 1) ? offset - 1 : offset;
        return syntax.tokenAt(end)
                .filter(token -> token.offset() < end)
                .filter(token -> token.shape() != Shape.SIGN && token.type() != Token.Type.COMMENT);
    }

    boolean startsLine() {
        return indent.isBlank();
    }

    boolean atMargin() {
        return indent.isEmpty();
    }

    /** The keyword that starts the declaration. */
    String keyword() {
        return others.isEmpty() ? "" : others.get(0).text();
    }

    /** Whether the word follows this keyword. */
    boolean follows(String keyword) {
        return others.stream()
                .filter(other -> other.offset() < word.offset())
                .reduce((earlier, later) -> later)
                .filter(last -> last.is(keyword))
                .isPresent();
    }

    boolean expects(Token.Type type) {
        return expected.stream().anyMatch(symbol -> symbol.type() == type);
    }

    /** Whether the declaration has this clause already. The words of a time may come again and again. */
    boolean hasClause(Symbol keyword) {
        return !keyword.keyword().equals("to")
                && !keyword.keyword().equals("daily")
                && others.stream().anyMatch(other -> other.is(keyword.keyword()));
    }
}
