package org.uctp.solver;

import java.util.Locale;

/** The parameters of the published algorithms, each a whole number. The letters are the paper's. */
public enum Parameter {
    /** N. Unless it is given, the tuned algorithm chooses for itself. */
    BIRDS(11, 1, 1_000, "the size of the flock (N)"),
    /** K, for M-MBO. */
    CLIMB_STEPS(1_000, 0, 100_000_000, "the hill-climbing steps of one local search (K)"),
    /** For M-MBO. */
    FEWEST_MOVED(2, 1, 50_000, "the fewest meetings that the move NB4 takes"),
    /** For M-MBO. */
    MOST_MOVED(10, 1, 50_000, "the most meetings that the move NB4 takes"),
    /** For basic MBO, n. */
    NEIGHBOURS(3, 1, 1_000, "the neighbours that a bird weighs in a tour (n)"),
    /** For basic MBO, x. */
    SHARED(1, 0, 499, "the neighbours that a bird hands back to the next (x)"),
    /** For basic MBO, J. */
    TOURS(10, 1, 1_000_000, "the tours before the leader changes (J)"),
    /** For M-MBO: 0 or 1. */
    KEEP_WORSE(0, 0, 1, "1 if a bird keeps the result of a local search that made it worse, 0 if it goes back");

    private final int defaultValue;
    private final int minimum;
    private final int maximum;
    private final String meaning;

    Parameter(int defaultValue, int minimum, int maximum, String meaning) {
        this.defaultValue = defaultValue;
        this.minimum = minimum;
        this.maximum = maximum;
        this.meaning = meaning;
    }

    /** The name on the command line and in files, such as {@code climb-steps}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What it sets, in words. */
    public String meaning() {
        return meaning;
    }

    /** The published algorithms' value when none is given. */
    public int defaultValue() {
        return defaultValue;
    }

    /** The least value. */
    public int minimum() {
        return minimum;
    }

    /** The greatest value. */
    public int maximum() {
        return maximum;
    }

    /** Whether the algorithm reads it. The others ignore it. */
    public boolean appliesTo(Algorithm algorithm) {
        return switch (this) {
            case BIRDS -> true;
            case CLIMB_STEPS, FEWEST_MOVED, MOST_MOVED, KEEP_WORSE -> algorithm == Algorithm.MMBO;
            case NEIGHBOURS, SHARED, TOURS -> algorithm == Algorithm.MBO;
        };
    }
}
