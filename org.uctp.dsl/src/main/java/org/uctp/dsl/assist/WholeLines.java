package org.uctp.dsl.assist;

import org.uctp.dsl.document.Span;

/** Widens a stretch of text to the lines that it touches. */
final class WholeLines {
    private WholeLines() {}

    /** From the start of the first line to the end of the last, without its line break. */
    static Span around(String text, int offset, int end) {
        int first = offset;
        while (first > 0 && !isLineBreak(text.charAt(first - 1))) {
            first--;
        }
        int last = end;
        while (last < text.length() && !isLineBreak(text.charAt(last))) {
            last++;
        }
        return new Span(first, last - first);
    }

    static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
