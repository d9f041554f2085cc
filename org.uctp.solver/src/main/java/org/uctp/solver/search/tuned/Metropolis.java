package org.uctp.solver.search.tuned;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.uctp.solver.search.state.Exchange;
import org.uctp.solver.search.state.Schedule;
import org.uctp.solver.search.state.Standing;

/** Decides on moves: a rise in penalty of d is accepted with probability exp(-d / temperature). */
final class Metropolis {
    private static final int BITS = 12;
    /** Quantiles of the exponential distribution, so that a decision takes no logarithm. */
    private static final double[] TOLERANCE = IntStream.range(0, 1 << BITS)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << BITS)))
            .toArray();

    private final Schedule schedule;
    private final Bonds bonds;
    private final SplittableRandom random;
    private final boolean revising;
    private double temperature;
    private long allowance;

    Metropolis(Schedule schedule, Bonds bonds, SplittableRandom random) {
        this.schedule = schedule;
        this.bonds = bonds;
        this.random = random;
        revising = schedule.instance.home.exists();
    }

    void setTemperature(double value) {
        temperature = value;
    }

    /** Draws a rise in cost that is acceptable this once. */
    double drawRise() {
        return temperature * TOLERANCE[random.nextInt() >>> (Integer.SIZE - BITS)];
    }

    /** Draws by how much the next move may raise the penalty. */
    long drawAllowance() {
        allowance = (long) drawRise();
        return allowance;
    }

    /** Makes the move if it is within the allowance, if its bonds let go, and if it keeps the hard rules. */
    boolean attempt(Exchange move) {
        return revising
                ? attemptInRevision(move)
                : move.price() <= allowance && bonds.lostBy(move) <= drawRise() && move.make();
    }

    /** No gain in penalty pays for another moved meeting or changed room. */
    private boolean attemptInRevision(Exchange move) {
        int moreMoved = 0;
        for (int i = 0; i < move.size(); i++) {
            moreMoved += schedule.keepsItsTime(move.meeting(i)) ? 1 : 0;
            moreMoved -= move.target(i) == schedule.instance.home.start[move.meeting(i)] ? 1 : 0;
        }
        Standing before = schedule.standing();
        if (moreMoved > 0 || (moreMoved == 0 && move.price() > allowance) || !move.make()) {
            return false;
        }
        if (schedule.standing().compareRank(before) > 0) {
            schedule.rollBack();
            return false;
        }
        return true;
    }
}
