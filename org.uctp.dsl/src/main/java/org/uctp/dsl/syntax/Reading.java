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
    private final Symbol start;
    private final Words words;
    private final Explanation explanation;
    private final List<Statement> statements = new ArrayList<>();
    private final List<Mistake> mistakes = new ArrayList<>();

    /** The next word to read. */
    private int next;
    /** The first word of the declaration that is being read. */
    private int first;
    /** Where in the grammar the last word stands. */
    private Symbol place;

    private Reading(Words words, Symbol start) {
        this.start = start;
        this.words = words;
        explanation = new Explanation(words);
        place = start;
    }

    static Syntax of(String text, Symbol start) {
        List<Token> tokens = Scanner.scan(text);
        Reading reading = new Reading(new Words(text, tokens), start);
        reading.read();
        if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).shape() == Shape.OPEN_COMMENT) {
            reading.mistakes.add(Explanation.openComment(tokens.get(tokens.size() - 1)));
        }
        return new Syntax(text, start, tokens, reading.statements, reading.mistakes);
    }

    private void read() {
        while (next < words.size() || !place.mayEnd()) {
            Symbol symbol = next < words.size() ? place.next(words.get(next)) : null;
            if (symbol != null) {
                take(symbol);
            } else {
                recover();
            }
        }
        endStatement(false);
    }

    private void take(Symbol symbol) {
        if (symbol.startsDeclaration()) {
            endStatement(false);
        }
        Token word = words.get(next++);
        word.readAs(symbol);
        place = symbol;
        if (word.shape() == Shape.MISQUOTED) {
            mistakes.add(QuoteMistakes.wrongKind(word));
        }
    }

    private void recover() {
        if (next < words.size() && tookKeywordForName()) {
            words.get(--next).readAs(null);
            abandon(Explanation.unfinished(words.get(next - 1)));
            return;
        }
        Optional<Symbol> meant =
                next == words.size() || words.lacksComma(next, place) ? Optional.empty() : meant(next, place);
        if (meant.isPresent()) {
            mistakes.add(Explanation.misspelt(words.get(next), meant.get()));
            take(meant.get());
        } else if (next == words.size() || (!place.mayEnd() && resumesAt(next))) {
            abandon(Explanation.unfinished(words.get(next - 1)));
        } else {
            if (place.mayEnd() && words.isAtMargin(next) && !words.lacksComma(next, place)) {
                endStatement(false);
            }
            abandon(explanation.unexpected(first, next++, place));
        }
    }

    /** As in {@code room seats 30}: the last word was read as a name, but the text only makes sense without one. */
    private boolean tookKeywordForName() {
        if (place.type() != Token.Type.NAME) {
            return false;
        }
        Token last = words.get(next - 1);
        return place.next(last.text())
                .filter(keyword -> last.startsLine() || !keyword.startsDeclaration())
                .filter(keyword -> words.fits(next, keyword))
                .isPresent();
    }

    /** The keyword that the word is like, if that could stand here and the text would then go on. */
    private Optional<Symbol> meant(int index, Symbol before) {
        return Keywords.meant(words.get(index), before)
                .filter(keyword -> words.fits(index + 1, keyword))
                .filter(keyword -> words.get(index).startsLine() || !keyword.startsDeclaration());
    }

    private void abandon(Mistake mistake) {
        mistakes.add(mistake);
        int last = next - 1;
        while (last >= first && words.get(last).symbol().filter(Symbol::mayEnd).isEmpty()) {
            words.get(last--).hide();
        }
        while (next < words.size() && !resumesAt(next)) {
            next++;
        }
        endStatement(true);
    }

    private boolean resumesAt(int index) {
        return words.get(index).startsLine()
                && (words.fits(index, start)
                        || (words.isAtMargin(index) && meant(index, start).isPresent()));
    }

    private void endStatement(boolean broken) {
        if (next > first) {
            statements.add(new Statement(words.from(first, next), broken));
        }
        first = next;
        place = start;
    }
}
