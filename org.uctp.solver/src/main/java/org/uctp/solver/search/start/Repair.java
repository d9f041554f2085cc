package org.uctp.solver.search.start;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.SplittableRandom;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

/**
 * Tabu search over partial timetables: a waiting meeting goes where it ejects fewest others, and those may not come
 * straight back.
 */
public final class Repair {
    private static final int TENURE = 3;
    private static final int OUTSIDE_WINDOW = 4 * Eviction.MEETING;
    private static final int HOME_BONUS = 2 * Eviction.MEETING;

    private final Schedule schedule;
    private final Instance instance;
    private final Windows windows;
    private final SplittableRandom random;
    private final Eviction eviction;
    private final int[] weights;
    /** By meeting, once it has been ejected, and start: the step until which it may not return there. */
    private final long[][] tabuUntil;

    private long step;

    /** A repair of one schedule. */
    public Repair(Schedule schedule, Windows windows, SplittableRandom random) {
        this.schedule = schedule;
        this.windows = windows;
        this.random = random;
        instance = schedule.instance;
        eviction = new Eviction(schedule, random);
        weights = new int[instance.slots];
        tabuUntil = new long[instance.meetings][0];
    }

    /** Places one of the waiting meetings, of which there must be some, unless all its starts are tabu. */
    public void step() {
        place(anyWaiting());
    }

    /** As {@link #step()}, and the meeting gets heavier to eject, so that a long repair learns which are hard to place. */
    public void stepAndLearn() {
        int meeting = anyWaiting();
        eviction.noteTrouble(meeting);
        place(meeting);
    }

    /** Places a waiting meeting at an allowed start whatever is in the way, in a suitable room if one is given. */
    public void force(int meeting, int start, int room) {
        eviction.force(meeting, start, room, this::forbidReturn);
    }

    /** Lets all that is tabu expire. */
    public void forget() {
        step += 2 * TENURE;
    }

    private int anyWaiting() {
        return schedule.waiting(random.nextInt(schedule.waitingCount()));
    }

    private void place(int meeting) {
        step++;
        int start = bestStart(meeting);
        if (start != NONE) {
            force(meeting, start, NONE);
        }
    }

    private int bestStart(int meeting) {
        eviction.weigh(meeting, weights);
        long[] tabu = tabuUntil[meeting];
        int best = NONE;
        int least = Integer.MAX_VALUE;
        int ties = 0;
        for (int slot = instance.starts.next(meeting, 0);
                slot != NONE;
                slot = instance.starts.next(meeting, slot + 1)) {
            int weight = weights[slot]
                    + (windows.contains(meeting, slot) ? 0 : OUTSIDE_WINDOW)
                    - (slot == instance.home.start[meeting] ? HOME_BONUS : 0);
            if (weight > least || (tabu.length > 0 && tabu[slot] > step)) {
                continue;
            }
            weight += eviction.weighRoom(meeting, slot);
            ties = weight < least ? 0 : ties;
            if (weight <= least && random.nextInt(++ties) == 0) {
                least = weight;
                best = slot;
            }
        }
        return best;
    }

    private void forbidReturn(int meeting) {
        if (tabuUntil[meeting].length == 0) {
            tabuUntil[meeting] = new long[instance.slots];
        }
        tabuUntil[meeting][schedule.start(meeting)] = step + TENURE + random.nextInt(TENURE);
    }
}
