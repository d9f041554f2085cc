package org.uctp.exchange.in.table;

import java.util.Locale;
import java.util.Set;

/** The ways in which people say yes and no in a cell. A cross like ✗ means either, so it is neither. */
final class Ticks {
    private static final Set<String> YES = Set.of(
            "x", "×", "1", "1.0", "1,0", "y", "yes", "true", "ja", "wahr", "oui", "vrai", "sí", "✓", "✔", "✔\uFE0F",
            "✅", "☑", "☒", "√", "•", "●", "*", "+");
    private static final Set<String> NO =
            Set.of("", "0", "0.0", "0,0", "n", "no", "false", "nein", "falsch", "non", "faux", "-", "–", "—", ".", "☐");

    private Ticks() {}

    static boolean isYes(String text) {
        return YES.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean isAnswer(String text) {
        return isYes(text) || NO.contains(text.toLowerCase(Locale.ROOT));
    }
}
