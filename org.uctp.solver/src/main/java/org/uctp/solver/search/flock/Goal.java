package org.uctp.solver.search.flock;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.stream.IntStream;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Snapshot;
import org.uctp.solver.search.state.Standing;

/** Says when a search has nothing more to find, so that nobody waits out the budget for it. */
public final class Goal {
    /** A problem with few arrangements gets this many iterations, and one more for each so many arrangements. */
    private static final int FEWEST_ITERATIONS = 30;

    private static final int ARRANGEMENTS_AN_ITERATION = 10_000;
    /** A revision ends after this many fruitless iterations for each meeting that it has disturbed, and a few more. */
    private static final int PATIENCE = 30;

    private static final int FEW = 3;

    private final Instance instance;

    /** The goal for a problem. */
    public Goal(Instance instance) {
        this.instance = instance;
    }

    /** More iterations than this would only go over the same timetables again. */
    public long mostIterations() {
        return (long) (FEWEST_ITERATIONS + instance.arrangements() / ARRANGEMENTS_AN_ITERATION);
    }

    /** Whether to end with this best timetable, which has stood for so many iterations. */
    public boolean reachedBy(Snapshot best, long fruitless) {
        Standing standing = best.standing();
        if (standing.unplaced() > instance.unplaceable) {
            return false;
        }
        if (!instance.home.exists()) {
            return standing.penalty() == 0 || standing.unplaced() == instance.meetings;
        }
        long disturbed = IntStream.range(0, instance.meetings)
                .filter(meeting -> best.start(meeting) != NONE)
                .filter(meeting -> best.start(meeting) != instance.home.start[meeting]
                        || best.room(meeting) != instance.home.room[meeting])
                .count();
        boolean flawless = standing.moved() == 0 && standing.roomChanges() == 0 && standing.penalty() == 0;
        return flawless || disturbed == 0 || fruitless >= PATIENCE * (disturbed + FEW);
    }
}
