package org.uctp.solver.search.flock;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** How much of a search's time and iterations is spent. Birds read it while they fly; only the search counts. */
public final class Budget {
    /** As a limit: none. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    private final long began = System.nanoTime();
    private final long nanos;
    private final BooleanSupplier stopped;
    private long iterations;
    private long iteration;

    /** Starts the clock. */
    public Budget(long nanos, long iterations, BooleanSupplier stopped) {
        this.nanos = nanos;
        this.iterations = iterations;
        this.stopped = stopped;
    }

    /** Allows no more than this many iterations. */
    public void limitTo(long most) {
        iterations = Math.min(iterations, most);
    }

    /** Counts a finished iteration. */
    public void count() {
        iteration++;
    }

    /** How many iterations are finished. */
    public long iteration() {
        return iteration;
    }

    /** The time since the search began. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    /** Whether to drop everything, even in the middle of an iteration. */
    public boolean interrupted() {
        return stopped.getAsBoolean() || System.nanoTime() - began >= nanos;
    }

    /** Whether no further iteration may begin. */
    public boolean spent() {
        return iteration >= iterations || interrupted();
    }

    /**
     * The share that is spent, from 0 to 1, at some point of the current iteration. Without a time limit the clock has
     * no part in it, so that a seed repeats.
     */
    public double done(double partOfIteration) {
        double ofTime = nanos == UNLIMITED ? 0 : (double) (System.nanoTime() - began) / nanos;
        double ofIterations = iterations == 0 ? 1 : (iteration + partOfIteration) / iterations;
        return Math.min(1, Math.max(ofTime, ofIterations));
    }
}
