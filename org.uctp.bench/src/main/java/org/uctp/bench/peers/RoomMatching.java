package org.uctp.bench.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Lets a model leave the rooms out. By Hall's theorem a slot's meetings can all have rooms unless some set of rooms is
 * the only choice for more meetings than it has rooms.
 */
final class RoomMatching {
    private static final int MOST_HALL_SETS = 5_000;

    private final Socha problem;

    RoomMatching(Socha problem) {
        this.problem = problem;
    }

    /** The sets of rooms that need a limit: the unions of overlapping choices. Those of all other sets follow. */
    List<BitSet> hallSets() {
        Set<BitSet> choices = new LinkedHashSet<>(problem.fitting);
        Set<BitSet> seen = new LinkedHashSet<>(choices);
        List<BitSet> sets = new ArrayList<>(choices);
        for (int i = 0; i < sets.size(); i++) {
            for (BitSet choice : choices) {
                BitSet union = (BitSet) sets.get(i).clone();
                union.or(choice);
                if (choice.intersects(sets.get(i)) && seen.add(union)) {
                    sets.add(union);
                }
            }
            if (sets.size() > MOST_HALL_SETS) {
                throw new IllegalArgumentException(
                        "the CP-SAT model does not express rooms with more than " + MOST_HALL_SETS + " Hall sets");
            }
        }
        return sets;
    }

    /** By meeting: its room in a largest matching of its slot. */
    int[] roomsFor(int[] slotOf) {
        int[] roomOf = new int[problem.meetings];
        Arrays.fill(roomOf, Socha.NONE);
        int[][] occupants = new int[Socha.SLOTS][problem.rooms];
        Arrays.stream(occupants).forEach(row -> Arrays.fill(row, Socha.NONE));
        for (int meeting = 0; meeting < problem.meetings; meeting++) {
            augment(meeting, occupants[slotOf[meeting]], roomOf, new BitSet());
        }
        return roomOf;
    }

    private boolean augment(int meeting, int[] occupants, int[] roomOf, BitSet tried) {
        for (int room : problem.fitting.get(meeting).stream().toArray()) {
            if (!tried.get(room)) {
                tried.set(room);
                if (occupants[room] == Socha.NONE || augment(occupants[room], occupants, roomOf, tried)) {
                    occupants[room] = meeting;
                    roomOf[meeting] = room;
                    return true;
                }
            }
        }
        return false;
    }
}
