package org.uctp.dsl.syntax;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;

/** How names and titles are spelt in text, and what a spelling stands for. */
public final class NameSyntax {
    /** The keywords that read badly as bare names. The list is closed: no later keyword may join it. */
    private static final Set<String> CORE_KEYWORDS =
            Set.of("timetable", "feature", "room", "seats", "has", "course", "needs", "student", "takes");

    private static final char ZERO_WIDTH_NON_JOINER = 0x200C;
    private static final char ZERO_WIDTH_JOINER = 0x200D;

    private NameSyntax() {}

    /** The name as text must spell it: bare if it is one word, or else in quotes. */
    public static String spell(String name) {
        // "daily" is the one keyword that may stand where a name may.
        return isWord(name) && !isCoreKeyword(name) && !name.equals("daily") ? name : quote(name);
    }

    /** The text in double quotes, on one line, and with whatever cannot be seen escaped. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            switch (c) {
                case '"', '\\' -> quoted.append('\\').append((char) c);
                case '\n' -> quoted.append("\\n");
                case '\r' -> quoted.append("\\r");
                case '\t' -> quoted.append("\\t");
                default ->
                    quoted.append(needsEscape(c) ? String.format(Locale.ROOT, "\\u%04X", c) : Character.toString(c));
            }
        });
        return quoted.append('"').toString();
    }

    /** What a bare or quoted spelling stands for, in NFC. */
    public static String value(String spelling) {
        boolean quoted = spelling.length() > 1 && !isWordPart(spelling.codePointAt(0));
        String text = quoted ? unescape(spelling.substring(1, spelling.length() - 1)) : spelling;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Whether the word is one of the few keywords that should be quoted when they are names. */
    public static boolean isCoreKeyword(String word) {
        return CORE_KEYWORDS.contains(word);
    }

    /** Whether the character may be part of a bare name. */
    public static boolean isWordPart(int c) {
        if (c < 0x80) {
            return (c >= 'a' && c <= 'z')
                    || (c >= '0' && c <= '9')
                    || (c >= 'A' && c <= 'Z')
                    || c == '_'
                    || c == '-'
                    || c == '.';
        }
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK -> true;
            default -> Character.isLetterOrDigit(c) || c == ZERO_WIDTH_NON_JOINER || c == ZERO_WIDTH_JOINER;
        };
    }

    private static boolean isWord(String name) {
        return !name.isEmpty() && name.codePoints().allMatch(NameSyntax::isWordPart);
    }

    private static boolean needsEscape(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                true;
            default -> isNoBreakSpace(c);
        };
    }

    private static boolean isNoBreakSpace(int c) {
        return c == 0xA0 || c == 0x2007 || c == 0x202F;
    }

    /** A backslash that starts no escape stands for itself, and a no-break space for a plain one. */
    private static String unescape(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            int escape = c == '\\' && i + 1 < text.length() ? "\"\\nrt".indexOf(text.charAt(i + 1)) : -1;
            if (escape >= 0) {
                plain.append("\"\\\n\r\t".charAt(escape));
                i += 2;
            } else if (isUnicodeEscape(text, i)) {
                plain.append((char) HexFormat.fromHexDigits(text, i + 2, i + 6));
                i += 6;
            } else {
                plain.append(isNoBreakSpace(c) ? ' ' : c);
                i++;
            }
        }
        return plain.toString();
    }

    private static boolean isUnicodeEscape(String text, int at) {
        return text.startsWith("\\u", at)
                && at + 6 <= text.length()
                && text.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit);
    }
}
