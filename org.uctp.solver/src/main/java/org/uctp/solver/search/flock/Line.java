package org.uctp.solver.search.flock;

import java.util.SplittableRandom;

/** The two lines of the V. */
public enum Line {
    /** The odd positions. */
    LEFT,
    /** The even positions, but for the leader's. */
    RIGHT;

    /** The toss of a fair coin. */
    public static Line random(SplittableRandom random) {
        return random.nextBoolean() ? LEFT : RIGHT;
    }

    /** The other line. */
    public Line other() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
