package org.uctp.exchange;

import java.util.regex.Pattern;

/** Keeps a CSV cell from being run as a formula, in a way that can be undone. */
public final class FormulaGuard {
    /** Apostrophes are looked through, so that a name that starts with a guard of its own is read back whole. */
    private static final Pattern FORMULA = Pattern.compile("['\\s]*+[=+\\-@]|'*+[\\t\\r]");

    private FormulaGuard() {}

    /** The text after an apostrophe, if a spreadsheet could take it for a formula. */
    public static String guard(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** The text that {@link #guard} made this cell from. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
