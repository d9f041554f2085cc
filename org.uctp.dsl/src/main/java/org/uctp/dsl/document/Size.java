package org.uctp.dsl.document;

import java.util.Locale;
import org.uctp.solver.model.Limits;

/** What a problem may have only so many of. */
public enum Size {
    DAYS(Limits.DAYS),
    PERIODS(Limits.PERIODS),
    ROOMS(Limits.ROOMS),
    MEETINGS(Limits.MEETINGS),
    STUDENTS(Limits.STUDENTS);

    private final int most;

    Size(int most) {
        this.most = most;
    }

    public int most() {
        return most;
    }

    /** Why a declaration that brings the count to this is refused. */
    public String refusal(long count) {
        String limit = " can have " + Values.grouped(most) + " " + name().toLowerCase(Locale.ROOT) + " at most, ";
        return switch (this) {
            case DAYS -> "a week" + limit + "not " + count;
            case PERIODS -> "a day" + limit + "not " + count;
            default ->
                "a problem" + limit + "and this makes " + Values.grouped(count) + "; split it into several files";
        };
    }
}
