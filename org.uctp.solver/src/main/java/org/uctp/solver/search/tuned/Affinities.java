package org.uctp.solver.search.tuned;

import org.uctp.solver.search.state.Buckets;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

/**
 * What a flock has learnt about which meetings go well in the same slot. Warm timetables differ in nearly every start,
 * yet some pairs keep finding each other, and the best timetables have most of those. Birds only read it while they fly.
 */
final class Affinities {
    /** A larger problem changes too slowly for its pairs to mean anything, and has too many. */
    private static final int MOST_MEETINGS = 2048;

    /** By two meetings: in how many of the timetables they started together. */
    private final int[][] together;

    private int timetables;

    /** Counts nothing for a revision, which has no waiting list and so no bonds. */
    Affinities(Instance instance) {
        int meetings = instance.meetings <= MOST_MEETINGS && !instance.home.exists() ? instance.meetings : 0;
        together = new int[meetings][meetings];
    }

    /** Whether any timetable has been counted. */
    boolean known() {
        return timetables > 0;
    }

    /** Counts the pairs of one more timetable. */
    void note(Schedule schedule) {
        if (together.length == 0) {
            return;
        }
        timetables++;
        Buckets starting = schedule.starting;
        for (int slot = 0; slot < schedule.instance.slots; slot++) {
            for (int i = 0; i < starting.size(slot); i++) {
                for (int k = 0; k < i; k++) {
                    together[starting.get(slot, i)][starting.get(slot, k)]++;
                    together[starting.get(slot, k)][starting.get(slot, i)]++;
                }
            }
        }
    }

    /** The affinity of two meetings, from 0 to 1. */
    double between(int meeting, int other) {
        return affinity(together[meeting][other] / (float) timetables);
    }

    /** The sum of a meeting's affinities with the first so many of some others. */
    double with(int meeting, int[] others, int count) {
        int[] row = together[meeting];
        float each = 1f / timetables;
        float sum = 0;
        for (int i = 0; i < count; i++) {
            sum += affinity(row[others[i]] * each);
        }
        return sum;
    }

    /** A pair that never parts has none: it may only be stuck, and binding it would freeze the search. */
    private static float affinity(float share) {
        return 4 * share * (1 - share);
    }
}
