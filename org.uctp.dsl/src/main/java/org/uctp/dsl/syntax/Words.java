package org.uctp.dsl.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.uctp.dsl.syntax.Token.Shape;

/** A text's tokens without its comments, and how they lie on their lines. */
final class Words {
    private final String text;
    private final List<Token> words;
    private Set<String> quoted;

    Words(String text, List<Token> tokens) {
        this.text = text;
        words = tokens.stream()
                .filter(token -> token.type() != Token.Type.COMMENT)
                .toList();
    }

    int size() {
        return words.size();
    }

    Token get(int index) {
        return words.get(index);
    }

    List<Token> from(int first, int end) {
        return words.subList(first, end);
    }

    /** The text from one word to another, both included. */
    String text(int first, int last) {
        return text.substring(get(first).offset(), get(last).end());
    }

    /** Whether the word may follow the symbol. Past the last word, whether the text may end there. */
    boolean fits(int index, Symbol before) {
        return index < size() ? before.next(get(index)) != null : before.mayEnd();
    }

    /** Whether a comma before the word would make it an item of a list, with the text going on after it. */
    boolean lacksComma(int index, Symbol before) {
        return index < size()
                && before.next(",")
                        .map(comma -> comma.next(get(index)))
                        .filter(item -> fits(index + 1, item))
                        .isPresent();
    }

    boolean isAtMargin(int index) {
        int offset = get(index).offset();
        return offset == 0 || "\r\n".indexOf(text.charAt(offset - 1)) >= 0;
    }

    /** Whether there is such a word, on the line of the one before it. */
    boolean continuesLine(int index) {
        return index < size() && !get(index).startsLine();
    }

    /** Whether there is such a word, with no space before it. */
    boolean touchesLast(int index) {
        return index < size() && get(index - 1).end() == get(index).offset();
    }

    /** The index after the last word on this word's line. */
    int lineEnd(int index) {
        int end = index + 1;
        while (continuesLine(end)) {
            end++;
        }
        return end;
    }

    /** Whether the text has this name in quotes somewhere. */
    boolean hasQuoted(String name) {
        if (quoted == null) {
            quoted = words.stream()
                    .filter(word -> word.shape() == Shape.QUOTED)
                    .map(Token::value)
                    .collect(Collectors.toSet());
        }
        return quoted.contains(name);
    }
}
