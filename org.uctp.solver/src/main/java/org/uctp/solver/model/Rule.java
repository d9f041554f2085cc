package org.uctp.solver.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The soft rules. With their default weights and limits, the penalty is that of Socha's benchmark. */
public enum Rule {
    /** A student's day with exactly one busy period. */
    LONE_CLASS(1, 0, "a student's day with exactly one busy period"),
    /** Each period beyond the limit in a student's unbroken run. */
    LONG_RUN(1, 2, "each period beyond the limit in a student's unbroken run"),
    /** A student busy in a day's last period. */
    LAST_PERIOD(1, 0, "a student busy in a day's last period"),
    /** Each free period between a student's first and last of the day. */
    GAP(0, 0, "each free period between a student's first and last of the day"),
    /** Each free period between a lecturer's first and last of the day. */
    LECTURER_GAP(0, 0, "each free period between a lecturer's first and last of the day"),
    /** Each busy period of a student's day beyond the limit. */
    DAILY_LOAD(0, 6, "each busy period of a student's day beyond the limit"),
    /** Each busy period of a lecturer's day beyond the limit. */
    LECTURER_DAILY_LOAD(0, 6, "each busy period of a lecturer's day beyond the limit"),
    /** Each period of a meeting at an avoided time, once for each course, lecturer or group that avoids it. */
    AVOIDED(10, 0, "each period of a meeting at a time that its course, a lecturer or a group of it avoids"),
    /** Each meeting beyond the first in one period of a student. A hard rule until it is given a weight. */
    STUDENT_CLASH(0, 0, "each meeting beyond the first that a student has in one period");

    private final int defaultWeight;
    private final int defaultLimit;
    private final String meaning;

    Rule(int defaultWeight, int defaultLimit, String meaning) {
        this.defaultWeight = defaultWeight;
        this.defaultLimit = defaultLimit;
        this.meaning = meaning;
    }

    /** The rule with this {@link #id()}. */
    public static Optional<Rule> withId(String id) {
        return Arrays.stream(values()).filter(rule -> rule.id().equals(id)).findFirst();
    }

    /** The name in files and reports, such as {@code lone-class}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What the rule counts, in words. */
    public String meaning() {
        return meaning;
    }

    /** The weight when nothing is said. */
    public int defaultWeight() {
        return defaultWeight;
    }

    /** Whether the rule takes a limit. */
    public boolean hasLimit() {
        return defaultLimit > 0;
    }

    /** The limit when nothing is said; 0 if the rule takes none. */
    public int defaultLimit() {
        return defaultLimit;
    }
}
