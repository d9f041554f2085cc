package org.uctp.solver.tim;

import java.util.function.Supplier;

/** Reads whole numbers separated by any white space, and knows where each stands. */
final class Numbers {
    private static final int LONGEST_QUOTED = 20;
    private static final int MOST_DIGITS = 10;
    private static final long NOT_A_NUMBER = Long.MIN_VALUE;

    private final CharSequence text;
    private int start;
    private int end;

    Numbers(CharSequence text) {
        this.text = text;
    }

    /** Reads the next number, which must lie in a range. {@code what} names it in the error. */
    int next(int least, int most, Supplier<String> what) throws FormatException {
        if (!advance()) {
            throw error("the file ends where it should give " + what.get() + "; it may have been cut short");
        }
        long value = value();
        if (value < least || value > most) {
            String range = most - least == 1 ? least + " or " + most : "a whole number from " + least + " to " + most;
            throw error("expected " + what.get() + " (" + range + "), but found " + quoted());
        }
        return (int) value;
    }

    /** Steps over the next word, and says whether there was one. */
    boolean advance() {
        int next = end;
        while (next < text.length() && isSpace(text.charAt(next))) {
            next++;
        }
        if (next == text.length()) {
            start = end;
            return false;
        }
        start = next;
        end = next;
        while (end < text.length() && !isSpace(text.charAt(end))) {
            end++;
        }
        return true;
    }

    /** How many words are still unread. */
    long remaining() {
        Numbers ahead = new Numbers(text);
        ahead.end = end;
        long count = 0;
        while (ahead.advance()) {
            count++;
        }
        return count;
    }

    /** An error at the word just read, or after the last one at the end of the text. */
    FormatException error(String message) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < start; i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && text.charAt(i + 1) != '\n')) {
                line++;
                lineStart = i + 1;
            }
        }
        return new FormatException(line, start - lineStart + 1, message);
    }

    private long value() {
        boolean negative = text.charAt(start) == '-' || text.charAt(start) == '\u2212';
        int first = negative ? start + 1 : start;
        if (first == end || end - first > MOST_DIGITS) {
            return NOT_A_NUMBER;
        }
        long value = 0;
        for (int i = first; i < end; i++) {
            char digit = text.charAt(i);
            if (digit < '0' || digit > '9') {
                return NOT_A_NUMBER;
            }
            value = 10 * value + digit - '0';
        }
        return negative ? -value : value;
    }

    private String quoted() {
        String word =
                text.subSequence(start, Math.min(end, start + LONGEST_QUOTED)).toString();
        return '"' + word.replaceAll("\\p{C}", "?") + (end - start > LONGEST_QUOTED ? "...\"" : "\"");
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
    }
}
