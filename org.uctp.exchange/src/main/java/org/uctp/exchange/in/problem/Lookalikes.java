package org.uctp.exchange.in.problem;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds names that differ only as slips and spreadsheets make them differ: {@code CS101} and {@code cs 101}, 007 and 7. */
final class Lookalikes {
    private static final Pattern SLIGHT = Pattern.compile("^0+|\\.0$|[ ._-](?!\\d)|(?<!\\d)[ ._-]");

    private final Map<String, String> names = new HashMap<>();

    /** Remembers the name, and returns an earlier one that looks like it. */
    Optional<String> add(String name) {
        return Optional.ofNullable(names.putIfAbsent(key(name), name)).filter(earlier -> !earlier.equals(name));
    }

    /** Remembers another text that stands for a name, such as a course's title. */
    void alias(String text, String name) {
        names.putIfAbsent(key(text), name);
    }

    /** What lookalikes have in common. */
    static String key(String name) {
        return SLIGHT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }
}
