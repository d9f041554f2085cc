package org.uctp.dsl.ui.runs;

import org.uctp.dsl.ui.style.Words;
import org.uctp.solver.Algorithm;

/**
 * How the solver came by a timetable.
 *
 * @param algorithm the algorithm
 * @param seed the seed, which repeats the search
 * @param iterations how many iterations it took
 * @param stopped whether the user stopped it early
 * @param trace how it converged
 */
public record Search(Algorithm algorithm, long seed, long iterations, boolean stopped, Trace trace) {
    /** As in {@code tuned · 30 s · seed 7}. */
    public String describe() {
        return algorithm.id() + " · " + (stopped ? "stopped after " : "") + Words.duration(trace.seconds()) + " · seed "
                + seed;
    }
}
