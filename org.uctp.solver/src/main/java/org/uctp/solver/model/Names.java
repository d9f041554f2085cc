package org.uctp.solver.model;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes names, lists and counts as messages show them. It is public for UCTP's other modules, and is no part of the
 * API: like the wording of any message, it may change in any release.
 */
public final class Names {
    /** A terminal would obey these, and not show them. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    /** With one more, which is never left out alone, that is the longest week's days. */
    private static final int MOST_LISTED = Limits.DAYS - 1;

    private Names() {}

    /** The name as it is if it is one word, or else in double quotes and on one line. */
    public static String quote(String name) {
        if (isWord(name)) {
            return name;
        }
        String escaped = name.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return '"' + CONTROL.matcher(escaped).replaceAll(Names::escape) + '"';
    }

    private static String escape(MatchResult control) {
        return Matcher.quoteReplacement(
                String.format(Locale.ROOT, "\\u%04X", (int) control.group().charAt(0)));
    }

    private static boolean isWord(String name) {
        for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
            int c = name.codePointAt(i);
            boolean mark = Character.getType(c) == Character.NON_SPACING_MARK
                    || Character.getType(c) == Character.COMBINING_SPACING_MARK;
            if (!Character.isLetterOrDigit(c) && !mark && "_.-".indexOf(c) < 0) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** The names, quoted where needed, as in {@code A, B and "Lab 2"}. A long list ends in {@code and 7 more}. */
    public static String list(Collection<String> names) {
        return join(names.stream().map(Names::quote).toList(), MOST_LISTED);
    }

    /** The phrases as in {@code this, that and the other}. */
    public static String join(List<String> phrases) {
        int last = phrases.size() - 1;
        return last < 1
                ? String.join("", phrases)
                : String.join(", ", phrases.subList(0, last)) + " and " + phrases.get(last);
    }

    /** As {@link #join(List)}, ending in {@code and 7 more} where the list is much longer than {@code most}. */
    public static String join(List<String> phrases, int most) {
        return phrases.size() <= most + 1
                ? join(phrases)
                : String.join(", ", phrases.subList(0, most)) + " and " + (phrases.size() - most) + " more";
    }

    /** The number with its noun, as in {@code 1 seat} and {@code 2 seats}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
