package org.uctp.exchange.in.sheet;

/**
 * Looks through XML, a piece at a time, for a cell like {@code <c r="ZZZZZZ1">}. A column has three letters at most, but
 * the workbook's reader would take memory for all the columns up to that one.
 */
final class FarColumns {
    private static final int MOST_LETTERS = 3;
    private static final int AFTER_QUOTE = 3;

    private boolean inTag;
    /** How many bytes of {@code r="} and the letters after it have just been seen. */
    private int matched;

    private byte last;

    boolean areIn(byte[] piece, int count) {
        for (int i = 0; i < count; i++) {
            byte next = piece[i];
            if (next == '<' || next == '>') {
                inTag = next == '<';
            }
            boolean goesOn =
                    switch (matched) {
                        case 0 -> inTag && next == 'r' && last <= ' ';
                        case 1 -> next == '=';
                        case 2 -> next == '"' || next == '\'';
                        default -> next >= 'A' && next <= 'z';
                    };
            matched = goesOn ? matched + 1 : 0;
            last = next;
            if (matched > AFTER_QUOTE + MOST_LETTERS) {
                return true;
            }
        }
        return false;
    }
}
