package org.uctp.solver.search.tuned;

/**
 * The temperature, the length of the waiting list and the strength of the bonds over the budget. Each runs its course
 * once in a round. The first eighth of the budget goes into short rounds of doubling length, which end an easy problem
 * at once and give an early Stop a good answer; the rest is one round. A round spends most of its time in the band where
 * the timetable takes shape, and the rest freezing it.
 */
final class Cooling {
    private static final double FIRST_END = 1 / 2048.0;
    private static final double LAST_START = 1 / 8.0;
    private static final double IN_BAND = 0.72;
    private static final double MOST_WAITING = 3.5;
    private static final double FEWEST_WAITING = 0.4;
    private static final double STRONGEST_BOND = 0.5;
    /** From this share of a round on, no bond holds. */
    private static final double RELEASE = 0.85;
    /** From this share of a round on, no meeting may wait. */
    private static final double CLOSING = 0.97;

    private double roundStart;
    private double roundEnd = FIRST_END;
    private double fallStart;

    /** Goes on to the round that this share of the budget lies in, and says whether that is a new one. */
    boolean advance(double done) {
        boolean advanced = false;
        while (done >= roundEnd && roundEnd < 1) {
            roundStart = roundEnd;
            fallStart = roundEnd;
            roundEnd = roundEnd < LAST_START ? 2 * roundEnd : 1;
            advanced = true;
        }
        return advanced;
    }

    /** How much of the round is over. */
    double ofRound(double done) {
        return (done - roundStart) / (roundEnd - roundStart);
    }

    /** Starts the round's fall only now, since the time so far went into something else. */
    void postpone(double done) {
        fallStart = done;
    }

    /** The point that lies a share of the way from another to the round's end. */
    double towardsEnd(double from, double share) {
        return from + (roundEnd - from) * share;
    }

    /** How many meetings should be on the waiting list, in the mean. */
    double wantedWaiting(double done) {
        double fallen = fallen(done);
        return fallen < CLOSING ? Math.max(FEWEST_WAITING, MOST_WAITING * (1 - fallen / IN_BAND)) : 0;
    }

    /** What the strongest bond is worth, in temperatures. Bonds grow through a round, and leave its end to the penalty. */
    double bondStrength(double done) {
        double grown = fallen(done) / RELEASE;
        return grown < 1 ? STRONGEST_BOND * grown : 0;
    }

    /** How long the round is, in times the budget that is spent. */
    double roundToSpent(double done) {
        return (roundEnd - roundStart) / done;
    }

    double temperature(Temperatures range, double done) {
        double fallen = fallen(done);
        return fallen < IN_BAND
                ? between(range.hot(), range.cool(), fallen / IN_BAND)
                : between(range.cool(), range.frozen(), (fallen - IN_BAND) / (1 - IN_BAND));
    }

    private double fallen(double done) {
        return (done - fallStart) / (roundEnd - fallStart);
    }

    private static double between(double from, double to, double share) {
        return from * StrictMath.pow(to / from, share);
    }
}
