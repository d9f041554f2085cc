package org.uctp.exchange.in.sheet;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Removes the differences between texts that nobody can see in a spreadsheet. */
public final class CellText {
    /** Stands for the value of a formula that was saved without one. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    /** The zero-width space, the word joiner, the byte-order mark and the soft hyphen. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u2060\\uFEFF\\u00AD]");

    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern LINE_BREAKS = Pattern.compile(" ?\\v[\\v ]*");

    private CellText() {}

    /** The text in NFC, without space at either end, and with one plain space or line break between words. */
    public static String clean(String text) {
        if (isPlain(text)) {
            return text;
        }
        String spaced = SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(LINE_BREAKS.matcher(spaced).replaceAll("\n").strip(), Normalizer.Form.NFC);
    }

    /** The text as a name: clean, and on one line. */
    public static String name(String text) {
        return clean(text).replace('\n', ' ');
    }

    /** Most cells are ASCII words with single spaces, and need no pattern. */
    private static boolean isPlain(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && before == ' ')) {
                return false;
            }
            before = c;
        }
        return before != ' ' || text.isEmpty();
    }
}
