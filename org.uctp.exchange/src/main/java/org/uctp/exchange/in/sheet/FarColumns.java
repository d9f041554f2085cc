package org.uctp.exchange.in.sheet;

/**
 * Looks through XML, a piece at a time, for a cell like {@code <c r="ZZZZZZ1">}. A column has three letters at most, but
 * the workbook's reader would take memory for all the columns up to that one.
 */
final class FarColumns {
    /** A space, {@code r="} and a letter too many. */
    private static final int LENGTH = 8;

    private static final int BEFORE_LETTERS = 4;

    /** The end of the last piece, after a {@code <} if that starts inside a tag. */
    private String rest = "";

    boolean areIn(String piece) {
        String xml = rest + piece;
        int end = Math.max(0, xml.length() - LENGTH + 1);
        int known = 0;
        boolean inTag = false;
        for (int sign = xml.indexOf('=', 2); sign >= 0 && sign - 2 < end; sign = xml.indexOf('=', sign + 1)) {
            if (isFarAddress(xml, sign - 2)) {
                inTag = endsInTag(xml, known, sign, inTag);
                known = sign;
                if (inTag) {
                    return true;
                }
            }
        }
        rest = (endsInTag(xml, 0, end, false) ? "<" : "") + xml.substring(end);
        return false;
    }

    private static boolean isFarAddress(String xml, int start) {
        for (int i = start + LENGTH - 1; i >= start + BEFORE_LETTERS; i--) {
            if (xml.charAt(i) < 'A' || xml.charAt(i) > 'z') {
                return false;
            }
        }
        return xml.charAt(start) <= ' ' && (xml.startsWith("r=\"", start + 1) || xml.startsWith("r='", start + 1));
    }

    private static boolean endsInTag(String xml, int from, int end, boolean startsInTag) {
        for (int i = end - 1; i >= from; i--) {
            if (xml.charAt(i) == '<' || xml.charAt(i) == '>') {
                return xml.charAt(i) == '<';
            }
        }
        return startsInTag;
    }
}
