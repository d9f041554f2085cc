package org.uctp.solver.search.state;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Which meeting holds which room in each slot. */
public final class Occupancy {
    /** By slot: the rooms that are available and empty. */
    final BitRows free;
    /** By meeting. */
    final int[] room;
    /** By slot and room. */
    final int[][] occupant;

    /** By room: the slots in which it is available and empty. */
    private final BitRows freeSlots;

    private final Instance instance;
    private int changes;

    Occupancy(Instance instance) {
        this.instance = instance;
        free = new BitRows(instance.openRooms);
        room = new int[instance.meetings];
        occupant = new int[instance.slots][instance.rooms];
        Arrays.fill(room, NONE);
        freeSlots = new BitRows(instance.rooms, instance.slots);
        for (int slot = 0; slot < instance.slots; slot++) {
            for (int open = free.next(slot, 0); open != NONE; open = free.next(slot, open + 1)) {
                freeSlots.set(open, slot, true);
            }
        }
        Arrays.stream(occupant).forEach(row -> Arrays.fill(row, NONE));
    }

    /** The meeting in a room, if any. */
    public int occupant(int slot, int theRoom) {
        return occupant[slot][theRoom];
    }

    /** Whether the room suits the meeting, and is free for all of it from this start. */
    public boolean offers(int theRoom, int meeting, int start) {
        return (freeFor(meeting, start, theRoom >> 6) >>> theRoom & 1) != 0;
    }

    /** A room that is on offer: the meeting's home, or else the snuggest. None if there is none. */
    public int bestFree(int meeting, int start) {
        int home = instance.home.room[meeting];
        if (home != NONE && offers(home, meeting, start)) {
            return home;
        }
        for (int word = 0; word < free.words(); word++) {
            long rooms = freeFor(meeting, start, word);
            if (rooms != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(rooms);
            }
        }
        return NONE;
    }

    /** Any of the rooms on offer, with equal chances. None if there is none. */
    public int randomFree(int meeting, int start, SplittableRandom random) {
        int chosen = NONE;
        int seen = 0;
        for (int word = 0; word < free.words(); word++) {
            for (long rooms = freeFor(meeting, start, word); rooms != 0; rooms &= rooms - 1) {
                if (++seen == 1 || random.nextInt(seen) == 0) {
                    chosen = word * Long.SIZE + Long.numberOfTrailingZeros(rooms);
                }
            }
        }
        return chosen;
    }

    /** Those among 64 slots in which the meeting needs no room, or finds a suitable one empty. */
    public long slotsWithRoom(int meeting, int slotWord) {
        long slots = instance.online[meeting] ? -1L : 0;
        for (int word = 0; word < free.words(); word++) {
            for (long rooms = instance.suitable.word(meeting, word); rooms != 0; rooms &= rooms - 1) {
                slots |= freeSlots.word(word * Long.SIZE + Long.numberOfTrailingZeros(rooms), slotWord);
            }
        }
        return slots;
    }

    /** How many meetings hold another room than their home. */
    int changes() {
        return changes;
    }

    void take(int meeting, int start, int theRoom) {
        room[meeting] = theRoom;
        mark(meeting, start, true);
    }

    void release(int meeting, int start) {
        mark(meeting, start, false);
        room[meeting] = NONE;
    }

    private void mark(int meeting, int start, boolean taken) {
        int theRoom = room[meeting];
        if (theRoom == NONE) {
            return;
        }
        for (int slot = start; slot < start + instance.length[meeting]; slot++) {
            occupant[slot][theRoom] = taken ? meeting : NONE;
            free.set(slot, theRoom, !taken);
            freeSlots.set(theRoom, slot, !taken);
        }
        int home = instance.home.room[meeting];
        if (home != NONE && home != theRoom) {
            changes += taken ? 1 : -1;
        }
    }

    private long freeFor(int meeting, int start, int word) {
        long rooms = instance.suitable.word(meeting, word) & free.word(start, word);
        for (int later = 1; later < instance.length[meeting]; later++) {
            rooms &= free.word(start + later, word);
        }
        return rooms;
    }
}
