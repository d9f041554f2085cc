package org.uctp.dsl.document;

import java.util.Locale;
import org.uctp.solver.diagnosis.Impossibility;

/** The kinds of {@link Finding}. */
public final class Codes {
    public static final String SYNTAX = "syntax";
    public static final String UNKNOWN_NAME = "unknown-name";
    public static final String DUPLICATE_NAME = "duplicate-name";
    public static final String LISTED_TWICE = "listed-twice";
    public static final String KEYWORD_AS_NAME = "keyword-as-name";
    /** A second declaration of what a file has only one of. */
    public static final String REPEATED_DECLARATION = "repeated-declaration";

    public static final String REPEATED_CLAUSE = "repeated-clause";
    public static final String MISSING_CLAUSE = "missing-clause";
    /** Clauses of one declaration that do not go together. */
    public static final String CONFLICTING_CLAUSES = "conflicting-clauses";

    public static final String BAD_NUMBER = "bad-number";
    public static final String BAD_TIME = "bad-time";
    public static final String BAD_DATE = "bad-date";
    public static final String BEYOND_LIMIT = "beyond-limit";
    /** A line of a timetable that no longer fits its problem. */
    public static final String MISFIT = "misfit";

    private Codes() {}

    /** An impossibility's code, such as {@code no-room-fits}. */
    public static String of(Impossibility.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
