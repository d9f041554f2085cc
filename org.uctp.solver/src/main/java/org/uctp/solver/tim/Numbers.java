package org.uctp.solver.tim;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;

/** Reads whole numbers separated by any white space as they stream by, and knows where each stands. */
final class Numbers {
    private static final int LONGEST_QUOTED = 20;
    private static final int MOST_DIGITS = 10;
    private static final long NOT_A_NUMBER = Long.MIN_VALUE;
    private static final int END = -1;

    private final Reader text;
    private final char[] piece = new char[1 << 13];
    private int filled;
    private int next;
    /** The character after the last word. */
    private int ahead = ' ';
    /** Where that stands. */
    private int line = 1;

    private int column;

    /** The start of the word just read. */
    private final char[] word = new char[LONGEST_QUOTED];

    private int length;
    private int wordLine = 1;
    private int wordColumn = 1;

    Numbers(Reader text) {
        this.text = text;
    }

    /** Reads the next number, which must lie in a range. {@code what} names it in the error. */
    int next(int least, int most, Supplier<String> what) throws IOException, FormatException {
        if (!advance()) {
            throw error("the file ends where it should give " + what.get() + "; it may have been cut short");
        }
        return value(least, most, what);
    }

    /** The word just read, as a number that must lie in a range. */
    int value(int least, int most, Supplier<String> what) throws FormatException {
        long value = value();
        if (value < least || value > most) {
            String range = most - least == 1 ? least + " or " + most : "a whole number from " + least + " to " + most;
            throw error("expected " + what.get() + " (" + range + "), but found " + quoted());
        }
        return (int) value;
    }

    /** Steps over the next word, and says whether there was one. */
    boolean advance() throws IOException {
        wordColumn += length;
        length = 0;
        while (isSpace(ahead)) {
            int passed = ahead;
            step();
            if (passed == '\n' || (passed == '\r' && ahead != '\n')) {
                line++;
                column = 1;
            }
        }
        if (ahead == END) {
            return false;
        }
        wordLine = line;
        wordColumn = column;
        while (ahead != END && !isSpace(ahead)) {
            if (length < word.length) {
                word[length] = (char) ahead;
            }
            length++;
            step();
        }
        return true;
    }

    /** An error at the word just read, or after the last one at the end of the text. */
    FormatException error(String message) {
        return new FormatException(wordLine, wordColumn, message);
    }

    private void step() throws IOException {
        if (next == filled) {
            filled = Math.max(0, text.read(piece));
            next = 0;
        }
        ahead = next < filled ? piece[next++] : END;
        column++;
    }

    private long value() {
        boolean negative = word[0] == '-' || word[0] == '\u2212';
        int first = negative ? 1 : 0;
        if (first == length || length - first > MOST_DIGITS) {
            return NOT_A_NUMBER;
        }
        long value = 0;
        for (int i = first; i < length; i++) {
            if (word[i] < '0' || word[i] > '9') {
                return NOT_A_NUMBER;
            }
            value = 10 * value + word[i] - '0';
        }
        return negative ? -value : value;
    }

    private String quoted() {
        String start = new String(word, 0, Math.min(length, word.length));
        return '"' + start.replaceAll("\\p{C}", "?") + (length > word.length ? "...\"" : "\"");
    }

    private static boolean isSpace(int c) {
        if (c < 0x80) {
            return c == '\n' || (c <= ' ' && Character.isWhitespace(c));
        }
        return Character.isSpaceChar(c) || c == '\uFEFF';
    }
}
