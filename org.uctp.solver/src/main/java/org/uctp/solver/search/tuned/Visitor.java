package org.uctp.solver.search.tuned;

import java.util.SplittableRandom;
import org.uctp.solver.search.state.Forecast;
import org.uctp.solver.search.state.Schedule;

/**
 * Looks for one move of one meeting. It draws how much the penalty may rise, and follows up only the slots where the
 * meeting's own share stays within that. This loses little: a move within the allowance has some member whose share is
 * within it too, and is found when that one is visited.
 */
final class Visitor {
    /** With more clashes than this, a slot could only start a chain that a meeting with fewer finds as well. */
    private static final int MOST_CLASHES = 4;
    /** Kempe chains take longer than all else, so one in this many visits tries them. */
    private static final int CHAIN_ODDS = 3;

    private final Schedule schedule;
    private final SplittableRandom random;
    private final Metropolis metropolis;
    private final Forecast forecast;
    private final Shifts shifts;
    private final KempeChains kempeChains;
    private final Shortlist slots;

    Visitor(Schedule schedule, Metropolis metropolis, SplittableRandom random) {
        this.schedule = schedule;
        this.metropolis = metropolis;
        this.random = random;
        forecast = new Forecast(schedule);
        shifts = new Shifts(schedule, metropolis);
        kempeChains = new KempeChains(schedule, metropolis);
        slots = new Shortlist(schedule, random);
    }

    /** Tries the affordable slots in random order, and says whether a move was made. */
    boolean visit(int meeting) {
        long allowance = metropolis.drawAllowance();
        long[] shares = forecast.of(meeting);
        boolean chains = random.nextInt(CHAIN_ODDS) == 0;
        slots.fill(meeting, shares, allowance, chains ? MOST_CLASHES : 1);
        int from = schedule.start(meeting);
        while (slots.hasMore()) {
            int to = slots.draw();
            long spare = allowance - shares[to];
            if (to != from
                    && (shifts.attempt(meeting, to, spare) || (chains && kempeChains.attempt(meeting, to, spare)))) {
                return true;
            }
        }
        return false;
    }
}
