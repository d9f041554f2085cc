package org.uctp.dsl.syntax;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A text as read along the grammar: its tokens, its declarations and its syntax errors. Immutable. */
public final class Syntax {
    private final String text;
    private final Symbol start;
    private final List<Token> tokens;
    private final List<Statement> statements;
    private final List<Mistake> mistakes;

    Syntax(String text, Symbol start, List<Token> tokens, List<Statement> statements, List<Mistake> mistakes) {
        this.text = text;
        this.start = start;
        this.tokens = Collections.unmodifiableList(tokens);
        this.statements = Collections.unmodifiableList(statements);
        this.mistakes = Collections.unmodifiableList(mistakes);
    }

    public String text() {
        return text;
    }

    /** Everything but spaces, in order. */
    public List<Token> tokens() {
        return tokens;
    }

    /** The declarations, in order. Each token but a comment is in one of them. */
    public List<Statement> statements() {
        return statements;
    }

    /** The declarations that start with this keyword, in order. */
    public List<Statement> statements(String keyword) {
        return statements.stream()
                .filter(statement -> statement.keyword().equals(keyword))
                .toList();
    }

    /** The last declaration that starts with this keyword. */
    public Optional<Statement> lastStatement(String keyword) {
        return Optional.ofNullable(Iterables.getLast(statements(keyword), null));
    }

    /** The syntax errors. */
    public List<Mistake> mistakes() {
        return mistakes;
    }

    /** The comment that is never closed, and so hides the rest of the text. */
    public Optional<Token> openComment() {
        return Optional.ofNullable(Iterables.getLast(tokens, null))
                .filter(token -> token.shape() == Token.Shape.OPEN_COMMENT);
    }

    /** The token that the offset is in, or at either end of. Between a word and a sign, it is the word. */
    public Optional<Token> tokenAt(int offset) {
        int index = firstEndingAtOrAfter(offset);
        if (index == tokens.size() || tokens.get(index).offset() > offset) {
            return Optional.empty();
        }
        boolean touchesNext = index + 1 < tokens.size() && tokens.get(index + 1).offset() == offset;
        return Optional.of(tokens.get(touchesNext && isSign(index) ? index + 1 : index));
    }

    /** The declaration that the offset is in, or at either end of. */
    public Optional<Statement> statementAt(int offset) {
        int index = firstAtLeast(Lists.transform(statements, Statement::end), offset);
        return index < statements.size() && statements.get(index).offset() <= offset
                ? Optional.of(statements.get(index))
                : Optional.empty();
    }

    /** What may be typed at the offset, in place of the word that it is in or ends. Nothing inside a comment. */
    public List<Symbol> expectedAt(int offset) {
        int index = firstEndingAtOrAfter(offset);
        if (index < tokens.size() && tokens.get(index).offset() < offset) {
            Token token = tokens.get(index);
            boolean closes = token.end() == offset && (isSign(index) || isBlockComment(token));
            if (closes) {
                index++;
            } else if (token.type() == Token.Type.COMMENT) {
                return List.of();
            }
        }
        do {
            index--;
        } while (index >= 0 && tokens.get(index).type() == Token.Type.COMMENT);
        return (index < 0 ? start : tokens.get(index).symbol().orElse(start)).followers();
    }

    private boolean isSign(int index) {
        return tokens.get(index).shape() == Token.Shape.SIGN;
    }

    private static boolean isBlockComment(Token token) {
        return token.shape() == Token.Shape.COMMENT && token.text().startsWith("/*");
    }

    private int firstEndingAtOrAfter(int offset) {
        return firstAtLeast(Lists.transform(tokens, Token::end), offset);
    }

    private static int firstAtLeast(List<Integer> ascending, int value) {
        int index = Collections.binarySearch(ascending, value);
        return index < 0 ? -index - 1 : index;
    }
}
