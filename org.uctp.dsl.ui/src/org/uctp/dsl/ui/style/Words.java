package org.uctp.dsl.ui.style;

import java.io.File;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes numbers and users' text as the workbench shows them. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final int LINE_LENGTH = 85;

    private Words() {}

    /** A number with its thousands marked. */
    public static String number(long value) {
        return String.format(Locale.ENGLISH, "%,d", value);
    }

    /** A number of things, as in {@code 1 meeting} and {@code 4,000 meetings}. */
    public static String count(long value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** A difference, with its sign. */
    public static String signed(long value) {
        return (value > 0 ? "+" : value < 0 ? "−" : "±") + number(Math.abs(value));
    }

    /** A duration, as in {@code 0.4 s}, {@code 30 s} and {@code 2 min 5 s}. */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (seconds < 9.95) {
            return String.format(Locale.ENGLISH, "%.1f s", seconds);
        }
        return whole < 120 ? whole + " s" : whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
    }

    /** A text for a label, menu or tool tip, where a lone {@code &} would mark a key. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** A text as a search sees it: without case or accents. */
    public static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text.strip(), Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** A message about a file, for a dialog that already shows the file's folder and that this is an error. */
    public static String fault(String message) {
        int place = message.indexOf(": error: ");
        return message.substring(message.lastIndexOf(File.separatorChar, place) + 1)
                .replaceFirst(": error: ", ": ");
    }

    /** A message broken between its clauses, for hovers, tool tips and lists, which do not wrap it themselves. */
    public static String wrapped(String message) {
        StringBuilder lines = new StringBuilder();
        for (String clause : message.split("(?<=[.;:,])\\s+", -1)) {
            int used = lines.length() - lines.lastIndexOf("\n");
            lines.append(lines.isEmpty() ? "" : used + clause.length() > LINE_LENGTH ? "\n" : " ")
                    .append(clause);
        }
        return lines.toString();
    }

    /** A text without line breaks or tabs. */
    public static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    }
}
