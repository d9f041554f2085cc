package org.uctp.solver.search.start;

import static org.uctp.solver.search.start.Heuristic.LARGEST_DEGREE;
import static org.uctp.solver.search.start.Heuristic.LARGEST_ENROLMENT;
import static org.uctp.solver.search.start.Heuristic.SATURATION_DEGREE;
import static org.uctp.solver.search.state.Instance.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.uctp.solver.search.state.Home;
import org.uctp.solver.search.state.Schedule;

/**
 * Greedy graph colouring: the hardest meeting goes to a random feasible slot, and so on. Saturation degree says which is
 * hardest; ties go to the largest degree, then to the largest enrolment, then to chance. A meeting that finds no slot is
 * left to the {@link Repair}.
 */
public final class Colouring {
    /** Saturation is compared among this many meetings at most, which keeps a whole university's start linear. */
    private static final int LOOK_AHEAD = 512;

    private static final int STALE = 1;

    private final Schedule schedule;
    private final Windows windows;
    private final SplittableRandom random;
    /** From {@link #done} on: the meetings still to place, by degree and enrolment. */
    private final int[] queue;

    /** By meeting: its difficulty by saturation, until a meeting that clashes with it is placed. */
    private final int[] saturation;

    private int done;

    /** Prepares to colour the meetings that wait in a schedule. */
    public Colouring(Schedule schedule, Windows windows, SplittableRandom random) {
        this.schedule = schedule;
        this.windows = windows;
        this.random = random;
        queue = Arrays.stream(Shuffle.of(schedule.waitingCount(), random))
                .mapToObj(schedule::waiting)
                .sorted(hardestBy(LARGEST_DEGREE).thenComparing(hardestBy(LARGEST_ENROLMENT)))
                .mapToInt(Integer::intValue)
                .toArray();
        saturation = new int[schedule.instance.meetings];
        Arrays.fill(saturation, STALE);
    }

    /** Places what it can. In a revision, each meeting first keeps its place, or at least its time, if it may. */
    public void run() {
        Home home = schedule.instance.home;
        for (int meeting : queue) {
            if (home.start[meeting] != NONE) {
                schedule.tryPlace(meeting, home.start[meeting], home.room[meeting]);
            }
        }
        for (int meeting : queue) {
            if (home.start[meeting] != NONE && schedule.start(meeting) == NONE) {
                schedule.tryPlace(meeting, home.start[meeting]);
            }
        }
        while (done < queue.length) {
            int meeting = takeHardest();
            placeAnywhere(meeting);
            for (int other : schedule.instance.relations.clashing[meeting]) {
                saturation[other] = STALE;
            }
        }
    }

    int takeHardest() {
        int hardest = done;
        int most = Integer.MIN_VALUE;
        for (int i = done; i < Math.min(queue.length, done + LOOK_AHEAD); i++) {
            if (saturation[queue[i]] == STALE) {
                saturation[queue[i]] = SATURATION_DEGREE.difficulty(schedule, queue[i]);
            }
            int difficulty = saturation[queue[i]];
            if (difficulty > most) {
                most = difficulty;
                hardest = i;
            }
        }
        int meeting = queue[hardest];
        System.arraycopy(queue, done, queue, done + 1, hardest - done);
        done++;
        return meeting;
    }

    private void placeAnywhere(int meeting) {
        for (int slot : Shuffle.of(schedule.instance.slots, random)) {
            if (schedule.start(meeting) != NONE
                    || (windows.contains(meeting, slot) && schedule.tryPlace(meeting, slot))) {
                return;
            }
        }
    }

    private Comparator<Integer> hardestBy(Heuristic heuristic) {
        return Comparator.comparingInt(meeting -> -heuristic.difficulty(schedule, meeting));
    }
}
