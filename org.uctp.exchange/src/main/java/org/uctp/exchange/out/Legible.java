package org.uctp.exchange.out;

/** HTML, XML and iCalendar forbid some characters that a name may hold. */
final class Legible {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int REPLACEMENT = 0xFFFD;

    private Legible() {}

    /** The text with plain line ends, and a visible sign for each forbidden character, so that none goes unseen. */
    static String text(String text) {
        StringBuilder legible = new StringBuilder(text.length());
        text.replace("\r\n", "\n").codePoints().map(Legible::sign).forEach(legible::appendCodePoint);
        return legible.toString();
    }

    private static int sign(int c) {
        if (c == '\n' || c == '\t') {
            return c;
        }
        if (c == '\r' || c == 0x2028 || c == 0x2029) {
            return '\n';
        }
        if (c < ' ') {
            return CONTROL_PICTURES + c;
        }
        boolean forbidden =
                Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
        return forbidden ? REPLACEMENT : c;
    }
}
