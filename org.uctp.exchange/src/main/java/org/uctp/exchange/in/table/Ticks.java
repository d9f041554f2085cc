package org.uctp.exchange.in.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The ways in which people say yes and no in a cell. A cross like ✗ means either, so it is neither. */
final class Ticks {
    private static final Set<String> YES = Set.of(
            "x", "×", "1", "y", "yes", "true", "ja", "wahr", "oui", "vrai", "sí", "✓", "✔", "✔\uFE0F", "✅", "☑", "☒",
            "√", "•", "●", "*", "+");
    private static final Set<String> NO =
            Set.of("", "0", "n", "no", "false", "nein", "falsch", "non", "faux", "-", "–", "—", ".", "☐");

    private static final Pattern DIGIT = Pattern.compile("[01]([.,]0+)?(e\\+?0+)?");

    private Ticks() {}

    static boolean isYes(String text) {
        return YES.contains(plain(text));
    }

    static boolean isAnswer(String text) {
        return isYes(text) || NO.contains(plain(text));
    }

    private static String plain(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return plain.length() > 1 && DIGIT.matcher(plain).matches() ? plain.substring(0, 1) : plain;
    }
}
