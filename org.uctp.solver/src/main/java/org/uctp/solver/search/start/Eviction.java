package org.uctp.solver.search.start;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Reach;
import org.uctp.solver.search.state.Relations;
import org.uctp.solver.search.state.Schedule;

/** Forces a meeting into a slot by taking out whatever is in its way, and says beforehand how much that would be. */
final class Eviction {
    /** What ejecting a meeting weighs, before it has given any trouble. */
    static final int MEETING = 100;

    /** In a revision, a meeting that still has its time weighs more than one that has lost it. */
    private static final int KEEPING_ITS_TIME = 3 * MEETING;
    /** Keeps the sum of all weights within an int. */
    private static final int MOST_TROUBLE = 10_000;

    private final Schedule schedule;
    private final Instance instance;
    private final SplittableRandom random;
    private final Reach reach;
    /** By meeting: how often it has had to be placed again. One that is hard to place comes to be left in peace. */
    private final int[] trouble;

    /** Visits a meeting that is in the way of the starts from {@code first} to {@code last}. */
    private interface Blockers {
        void accept(int other, int first, int last);
    }

    Eviction(Schedule schedule, SplittableRandom random) {
        this.schedule = schedule;
        this.random = random;
        instance = schedule.instance;
        trouble = new int[instance.meetings];
        reach = new Reach(schedule);
    }

    /** Makes a meeting a little heavier to eject. */
    void noteTrouble(int meeting) {
        if (++trouble[meeting] == MOST_TROUBLE) {
            Arrays.setAll(trouble, each -> trouble[each] / 2);
        }
    }

    /** Fills in, for each start, the weight of the meetings that are in the way, rooms aside. */
    void weigh(int meeting, int[] weights) {
        Arrays.fill(weights, 0);
        forEachBlocker(meeting, (other, first, last) -> {
            int weight = weightOf(other);
            for (int slot = first; slot <= last; slot++) {
                weights[slot] += weight;
            }
        });
    }

    /** The weight of whoever else would have to leave for a room to come free. */
    int weighRoom(int meeting, int start) {
        int most = 0;
        for (int slot = start; slot < start + instance.length[meeting]; slot++) {
            if (!reach.explore(meeting, slot)) {
                most = Math.max(most, lightestMakingWay(meeting, slot));
            }
        }
        return most;
    }

    /** Places the meeting at an allowed start, in the wanted room if there is one and it is available then. */
    void force(int meeting, int start, int wantedRoom, IntConsumer beforeEviction) {
        IntConsumer evict = other -> {
            if (other != NONE && schedule.start(other) != NONE) {
                beforeEviction.accept(other);
                schedule.lift(other);
            }
        };
        forEachBlocker(meeting, (other, first, last) -> evict.accept(first <= start && start <= last ? other : NONE));
        boolean wanted = wantedRoom != NONE && weighOccupants(meeting, start, wantedRoom) != Integer.MAX_VALUE;
        if (!wanted && schedule.tryPlace(meeting, start)) {
            return;
        }
        int room = wanted ? wantedRoom : cheapestRoom(meeting, start);
        for (int slot = start; slot < start + instance.length[meeting]; slot++) {
            evict.accept(schedule.occupancy.occupant(slot, room));
        }
        if (!schedule.tryPlace(meeting, start, room) && !schedule.tryPlace(meeting, start)) {
            throw new IllegalStateException(
                    "meeting " + meeting + " does not fit in slot " + start + " after eviction");
        }
    }

    private void forEachBlocker(int meeting, Blockers blockers) {
        Relations relations = instance.relations;
        int before = instance.length[meeting] - 1;
        for (int other : relations.clashing[meeting]) {
            int start = schedule.start(other);
            if (start != NONE) {
                blockers.accept(other, Math.max(0, start - before), start + instance.length[other] - 1);
            }
        }
        for (int other : relations.earlier[meeting]) {
            if (schedule.start(other) != NONE) {
                blockers.accept(other, 0, schedule.start(other) + instance.length[other] - 1);
            }
        }
        for (int other : relations.later[meeting]) {
            if (schedule.start(other) != NONE) {
                blockers.accept(other, Math.max(0, schedule.start(other) - before), instance.slots - 1);
            }
        }
        for (int other : relations.apart[meeting]) {
            if (schedule.start(other) != NONE) {
                int dayStart = schedule.start(other) - instance.periodOf[schedule.start(other)];
                blockers.accept(
                        other, dayStart, dayStart + instance.problem.week().periods() - 1);
            }
        }
    }

    private int lightestMakingWay(int meeting, int slot) {
        int lightest = KEEPING_ITS_TIME + MOST_TROUBLE;
        for (int word = 0; word < instance.suitable.words(); word++) {
            for (long rooms = reach.makingWay(word); rooms != 0; rooms &= rooms - 1) {
                int other = schedule.occupancy.occupant(slot, word * Long.SIZE + Long.numberOfTrailingZeros(rooms));
                lightest = Math.min(lightest, instance.relations.clash(meeting, other) ? 0 : weightOf(other));
            }
        }
        return lightest;
    }

    /** The room whose emptying lets the meeting in and weighs least, with ties left to chance. */
    private int cheapestRoom(int meeting, int start) {
        boolean throughOthers = instance.length[meeting] == 1 && !reach.explore(meeting, start);
        int cheapest = NONE;
        long least = Long.MAX_VALUE;
        for (int word = 0; word < instance.suitable.words(); word++) {
            long rooms = throughOthers ? reach.makingWay(word) : instance.suitable.word(meeting, word);
            for (; rooms != 0; rooms &= rooms - 1) {
                int room = word * Long.SIZE + Long.numberOfTrailingZeros(rooms);
                long weight = ((long) weighOccupants(meeting, start, room) << Integer.SIZE) + (random.nextInt() >>> 1);
                if (weight < least) {
                    least = weight;
                    cheapest = room;
                }
            }
        }
        return cheapest;
    }

    /** The weight of those in a room during the meeting, or the greatest int if the room is unavailable then. */
    private int weighOccupants(int meeting, int start, int room) {
        int weight = 0;
        int last = NONE;
        for (int slot = start; slot < start + instance.length[meeting]; slot++) {
            if (!instance.openRooms.get(slot, room)) {
                return Integer.MAX_VALUE;
            }
            int occupant = schedule.occupancy.occupant(slot, room);
            weight += occupant == NONE || occupant == last ? 0 : weightOf(occupant);
            last = occupant;
        }
        return weight;
    }

    private int weightOf(int meeting) {
        return (schedule.keepsItsTime(meeting) ? KEEPING_ITS_TIME : MEETING) + trouble[meeting];
    }
}
