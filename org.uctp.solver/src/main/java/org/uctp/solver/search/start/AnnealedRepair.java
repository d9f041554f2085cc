package org.uctp.solver.search.start;

import java.util.SplittableRandom;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

/**
 * Anneals the number of waiting meetings, for problems on which the {@link Repair} stalls. A waiting meeting may always
 * take the place of one other, and with a falling chance that of more. Letting many wait at first frees the rest to
 * sort themselves into the slots that belong together.
 */
public final class AnnealedRepair {
    private static final double FIRST_CHANCE = 0.25;
    private static final double LAST_CHANCE = 0.004;

    private final Schedule schedule;
    private final Instance instance;
    private final Windows windows;
    private final SplittableRandom random;
    private final Eviction eviction;
    private final int[] candidates;
    /** The chance that a step may eject one more meeting. */
    private double chance;

    /** A repair of one schedule. */
    public AnnealedRepair(Schedule schedule, Windows windows, SplittableRandom random) {
        this.schedule = schedule;
        this.windows = windows;
        this.random = random;
        instance = schedule.instance;
        eviction = new Eviction(schedule, random);
        candidates = new int[instance.slots];
    }

    /** Sets how far the annealing has come, from 0 to 1. */
    public void coolTo(double done) {
        chance = FIRST_CHANCE * StrictMath.pow(LAST_CHANCE / FIRST_CHANCE, done);
    }

    /** Tries to place one of the waiting meetings, of which there must be some. */
    public void step() {
        int meeting = schedule.waiting(random.nextInt(schedule.waitingCount()));
        int allowed = 1;
        while (random.nextDouble() < chance) {
            allowed++;
        }
        int count = 0;
        for (int slot = 0; slot < instance.slots; slot++) {
            int clashes = schedule.clashes.at(meeting, slot);
            if (clashes == 0 && windows.contains(meeting, slot) && schedule.tryPlace(meeting, slot)) {
                return;
            }
            candidates[count] = slot;
            count += clashes <= allowed ? 1 : 0;
        }
        if (count > 0) {
            int slot = candidates[random.nextInt(count)];
            if (ejections(meeting, slot) <= allowed) {
                eviction.force(meeting, slot, Instance.NONE, ejected -> {});
            }
        }
    }

    /** About how many would have to leave. A start outside the meeting's window costs another one its place later. */
    private int ejections(int meeting, int slot) {
        return schedule.clashes.at(meeting, slot)
                + (schedule.inOrder(meeting, slot) ? 0 : 1)
                + (windows.contains(meeting, slot) ? 0 : 1)
                + Integer.signum(eviction.weighRoom(meeting, slot));
    }
}
