package org.uctp.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.syntax.Token.Shape;

/**
 * One pass over a text that gives each token its place in the grammar.
 *
 * <p>After a mistake, a misspelt keyword is read as the right one. Otherwise the unfinished clause is hidden, and
 * reading goes on at the next line that starts a declaration, so that one mistake gives one message.
 */
final class Reading {
    private final String text;
    private final Symbol start;
    private final List<Token> words = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private final List<Mistake> mistakes = new ArrayList<>();
    private final Explanation explanation;

    /** The next word to read. */
    private int next;
    /** The first word of the declaration that is being read. */
    private int first;

    private Reading(String text, Symbol start) {
        this.text = text;
        this.start = start;
        explanation = new Explanation(text, words);
    }

    static Syntax of(String text, Symbol start) {
        return new Reading(text, start).read();
    }

    private Syntax read() {
        List<Token> tokens = Scanner.scan(text);
        for (Token token : tokens) {
            if (token.shape() == Shape.OPEN_COMMENT) {
                mistakes.add(Explanation.openComment(token));
            } else if (token.shape() != Shape.COMMENT) {
                words.add(token);
            }
        }
        while (next < words.size() || !place().mayEnd()) {
            Symbol symbol = next < words.size() ? place().next(words.get(next)) : null;
            if (symbol != null) {
                take(symbol);
            } else {
                recover();
            }
        }
        endStatement(false);
        return new Syntax(text, start, tokens, statements, mistakes);
    }

    private Symbol place() {
        return next == first ? start : words.get(next - 1).symbol().orElseThrow();
    }

    private void take(Symbol symbol) {
        if (symbol.startsDeclaration()) {
            endStatement(false);
        }
        Token word = words.get(next++);
        word.readAs(symbol);
        if (word.shape() == Shape.MISQUOTED) {
            mistakes.add(Explanation.wrongQuotes(word));
        }
    }

    private void recover() {
        if (tookKeywordForName()) {
            next--;
            words.get(next).readAs(null);
            mistakes.add(explanation.unfinished(next - 1));
        } else if (next == words.size() || (!place().mayEnd() && resumesAt(next) && !isMisspelt())) {
            mistakes.add(explanation.unfinished(next - 1));
        } else if (isMisspelt()) {
            Symbol meant = Keywords.meant(words.get(next), place()).orElseThrow();
            mistakes.add(Explanation.misspelt(words.get(next), meant));
            take(meant);
            return;
        } else {
            if (place().mayEnd() && explanation.standsAlone(next, place())) {
                endStatement(false);
            }
            mistakes.add(explanation.unexpected(first, next, place()));
            words.get(next++).hide();
        }
        skipRestOfDeclaration();
    }

    /** As in {@code room seats 30}: the last word was read as a name, but the text only makes sense without one. */
    private boolean tookKeywordForName() {
        if (next == words.size() || place().type() != Token.Type.NAME) {
            return false;
        }
        Token last = words.get(next - 1);
        Optional<Symbol> keyword = place().next(last.text());
        return keyword.isPresent()
                && (last.startsLine() || !keyword.get().startsDeclaration())
                && keyword.get().next(words.get(next)) != null;
    }

    private boolean isMisspelt() {
        return isMisspeltAt(next, place()) && !explanation.lacksComma(next, place());
    }

    /** Whether the word is like a keyword that could stand here, and with which the text would go on. */
    private boolean isMisspeltAt(int index, Symbol before) {
        return Keywords.meant(words.get(index), before)
                .filter(meant -> index + 1 < words.size() ? meant.next(words.get(index + 1)) != null : meant.mayEnd())
                .filter(meant -> words.get(index).startsLine() || !meant.startsDeclaration())
                .isPresent();
    }

    private void skipRestOfDeclaration() {
        for (int i = next - 1;
                i >= first && !words.get(i).symbol().map(Symbol::mayEnd).orElse(false);
                i--) {
            words.get(i).hide();
        }
        while (next < words.size() && !resumesAt(next)) {
            next++;
        }
        endStatement(true);
    }

    private boolean resumesAt(int index) {
        Token word = words.get(index);
        return word.startsLine()
                && (start.next(word) != null || (explanation.isAtMargin(word) && isMisspeltAt(index, start)));
    }

    private void endStatement(boolean broken) {
        if (next > first) {
            statements.add(new Statement(List.copyOf(words.subList(first, next)), broken));
        }
        first = next;
    }
}
