package org.uctp.cli.bench;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/** What a finished run gave, with each step by which its best timetable improved. Stored as JSON. */
public record Outcome(
        String instance,
        String algorithm,
        int run,
        long seed,
        long penalty,
        int unplaced,
        long iterations,
        double seconds,
        List<Step> steps)
        implements Serializable {
    /** The better outcome comes first: fewer unplaced meetings, then the lower penalty. */
    public static final Comparator<Outcome> BY_QUALITY =
            Comparator.comparingInt(Outcome::unplaced).thenComparingLong(Outcome::penalty);

    public Outcome {
        steps = List.copyOf(steps);
    }

    /** The best timetable at some moment of a run. */
    public record Step(long iteration, double seconds, long penalty, int unplaced) implements Serializable {}

    public boolean complete() {
        return unplaced == 0;
    }
}
