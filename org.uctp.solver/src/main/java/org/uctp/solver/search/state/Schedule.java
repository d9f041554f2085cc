package org.uctp.solver.search.state;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.Arrays;

/**
 * A partial timetable under search. Every way to place a meeting checks all hard rules, so whatever the moves above it
 * do, it never breaks one. Changes since {@link #begin()} can be rolled back.
 */
public final class Schedule {
    public final Instance instance;
    public final Clashes clashes;
    public final Occupancy occupancy;
    public final RoomMatcher rooms;
    /** By slot: the meetings that start there. */
    public final Buckets starting;

    final Penalty penalty;

    /** Its one bucket holds the meetings that are unplaced but placeable. */
    private final Buckets waiting;

    private final Journal journal;
    private final int[] start;
    private int unplaced;
    private int unplacedPins;
    private long unplacedSeats;
    private int moved;

    /** The schedule in which nothing is placed. */
    public Schedule(Instance instance) {
        this.instance = instance;
        start = new int[instance.meetings];
        Arrays.fill(start, NONE);
        journal = new Journal(instance.meetings);
        clashes = new Clashes(instance);
        occupancy = new Occupancy(instance);
        rooms = new RoomMatcher(instance, occupancy, journal, start);
        penalty = new Penalty(instance);
        starting = new Buckets(instance.slots, instance.meetings);
        waiting = new Buckets(1, instance.meetings);
        moved = instance.home.count;
        for (int meeting = 0; meeting < instance.meetings; meeting++) {
            countUnplaced(meeting, 1);
            if (instance.placeable(meeting)) {
                waiting.add(0, meeting);
            }
        }
    }

    /** Where the meeting starts. */
    public int start(int meeting) {
        return start[meeting];
    }

    /** The meeting's room. */
    public int room(int meeting) {
        return occupancy.room[meeting];
    }

    /** How many meetings wait for a place that they might get. */
    public int waitingCount() {
        return waiting.size(0);
    }

    /** One of the waiting meetings. */
    public int waiting(int position) {
        return waiting.get(0, position);
    }

    /** Whether the meeting has the time that it had in the timetable under revision. */
    public boolean keepsItsTime(int meeting) {
        return start[meeting] != NONE && start[meeting] == instance.home.start[meeting];
    }

    /** The penalty of what is placed. */
    public long penalty() {
        return penalty.total();
    }

    /** How good the schedule is. */
    public Standing standing() {
        return new Standing(unplaced, unplacedPins, moved, occupancy.changes(), unplacedSeats, penalty.total());
    }

    /** Whether a start keeps the rules of order and of different days, with the other meetings where they are. */
    public boolean inOrder(int meeting, int slot) {
        Relations relations = instance.relations;
        for (int other : relations.earlier[meeting]) {
            if (start[other] != NONE && start[other] + instance.length[other] > slot) {
                return false;
            }
        }
        for (int other : relations.later[meeting]) {
            if (start[other] != NONE && start[other] < slot + instance.length[meeting]) {
                return false;
            }
        }
        for (int other : relations.apart[meeting]) {
            if (start[other] != NONE && instance.dayOf[start[other]] == instance.dayOf[slot]) {
                return false;
            }
        }
        return true;
    }

    /** Places a waiting meeting if it can, passing others on to other rooms as needed. Failing changes nothing. */
    public boolean tryPlace(int meeting, int slot) {
        if (!clashes.clear(meeting, slot) || !inOrder(meeting, slot)) {
            return false;
        }
        int room = instance.online[meeting] ? NONE : rooms.find(meeting, slot);
        if (room == NONE && !instance.online[meeting]) {
            return false;
        }
        put(meeting, slot, room);
        return true;
    }

    /** Places a waiting meeting in this very room if it can. Failing changes nothing. */
    public boolean tryPlace(int meeting, int slot, int room) {
        boolean possible = clashes.clear(meeting, slot)
                && inOrder(meeting, slot)
                && (room == NONE ? instance.online[meeting] : occupancy.offers(room, meeting, slot));
        if (possible) {
            put(meeting, slot, room);
        }
        return possible;
    }

    /** Takes a meeting out, if it is placed. */
    public void lift(int meeting) {
        int slot = start[meeting];
        if (slot != NONE) {
            journal.note(meeting, slot, room(meeting));
            occupancy.release(meeting, slot);
            start[meeting] = NONE;
            starting.remove(slot, meeting);
            waiting.add(0, meeting);
            count(meeting, slot, -1);
        }
    }

    /** Starts a trial. Trials do not nest: this one ends the one before. */
    public void begin() {
        journal.clear();
    }

    /** Goes back to where the trial began. */
    public void rollBack() {
        for (int i = 0; i < journal.size; i++) {
            int meeting = journal.touched[i];
            if (start[meeting] != journal.startBefore[meeting]) {
                lift(meeting);
            } else {
                occupancy.release(meeting, start[meeting]);
            }
        }
        for (int i = 0; i < journal.size; i++) {
            int meeting = journal.touched[i];
            if (start[meeting] != journal.startBefore[meeting]) {
                put(meeting, journal.startBefore[meeting], journal.roomBefore[meeting]);
            } else {
                occupancy.take(meeting, start[meeting], journal.roomBefore[meeting]);
            }
        }
    }

    /** The schedule as it is now. */
    public Snapshot snapshot() {
        return new Snapshot(start, occupancy.room, standing());
    }

    /** Becomes a copy of a snapshot, touching only the meetings that differ. It ends the current trial. */
    public void load(Snapshot snapshot) {
        begin();
        for (int meeting = 0; meeting < start.length; meeting++) {
            if (start[meeting] != snapshot.start(meeting) || room(meeting) != snapshot.room(meeting)) {
                journal.note(meeting, snapshot.start(meeting), snapshot.room(meeting));
            }
        }
        rollBack();
    }

    private void put(int meeting, int slot, int room) {
        journal.note(meeting, NONE, NONE);
        occupancy.take(meeting, slot, room);
        start[meeting] = slot;
        starting.add(slot, meeting);
        waiting.remove(0, meeting);
        count(meeting, slot, 1);
    }

    private void count(int meeting, int slot, int sign) {
        clashes.count(meeting, slot, sign);
        penalty.count(meeting, slot, sign);
        countUnplaced(meeting, -sign);
        moved -= slot == instance.home.start[meeting] ? sign : 0;
    }

    private void countUnplaced(int meeting, int sign) {
        unplaced += sign;
        unplacedPins += instance.pinned[meeting] ? sign : 0;
        unplacedSeats += (long) sign * instance.seats[meeting];
    }
}
