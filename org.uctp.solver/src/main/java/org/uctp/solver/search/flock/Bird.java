package org.uctp.solver.search.flock;

import java.util.SplittableRandom;
import org.uctp.solver.search.start.Colouring;
import org.uctp.solver.search.start.Repair;
import org.uctp.solver.search.start.Windows;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;
import org.uctp.solver.search.state.Snapshot;
import org.uctp.solver.search.state.Standing;

/** A timetable that breaks no hard rule, with its own random stream and a memory of its best. */
public class Bird {
    private static final int STEPS_BETWEEN_LOOKS = 64;
    /** The start gives up after this many repair steps a meeting. The iterations then carry on with the repair. */
    private static final int START_STEPS = 100;

    protected final Schedule schedule;
    protected final SplittableRandom random;
    protected final Windows windows;
    protected final Repair repair;

    private Snapshot best;
    private boolean improved;

    /** A bird with nothing placed. */
    public Bird(Instance instance, SplittableRandom random) {
        this.random = random;
        schedule = new Schedule(instance);
        windows = new Windows(instance);
        repair = new Repair(schedule, windows, random);
        best = schedule.snapshot();
    }

    /** Colours the meetings, and repairs what that leaves unplaced. */
    public final void start(Budget budget) {
        new Colouring(schedule, windows, random).run();
        remember();
        completeIfPossible(START_STEPS * schedule.instance.meetings, budget);
    }

    /** Repairs an incomplete timetable for some steps, and keeps the best. A complete one stays as it is. */
    public final void completeIfPossible(int steps, Budget budget) {
        if (schedule.waitingCount() > 0) {
            repair(repair::stepAndLearn, steps, budget);
            returnToBest();
        }
    }

    /** How good the bird is now. */
    public final Standing standing() {
        return schedule.standing();
    }

    /** What it is judged by when the birds share. */
    public Standing form() {
        return standing();
    }

    /** The bird as it is now. */
    public final Snapshot snapshot() {
        return schedule.snapshot();
    }

    /** The best that the bird has been. */
    public final Snapshot best() {
        return best;
    }

    /** Whether its last search left it strictly better. */
    public final boolean improved() {
        return improved;
    }

    /** Becomes a copy of a timetable. */
    public final void become(Snapshot timetable) {
        schedule.load(timetable);
        remember();
    }

    /** Ends a search that began in this form. */
    protected final void land(Standing before) {
        improved = form().beats(before);
        remember();
    }

    /** Keeps the timetable if it is the best so far. */
    protected final void remember() {
        if (standing().beats(best.standing())) {
            best = schedule.snapshot();
        }
    }

    /** Goes back to the best so far. */
    protected final void returnToBest() {
        schedule.load(best);
    }

    /** Takes repair steps until nothing waits, or until they run out. */
    protected final void repair(Runnable oneStep, int steps, Budget budget) {
        for (int step = 0; step < steps && schedule.waitingCount() > 0; step++) {
            if (step % STEPS_BETWEEN_LOOKS == 0 && budget.interrupted()) {
                return;
            }
            oneStep.run();
            remember();
        }
    }
}
