package org.uctp.solver.search.state;

import static org.uctp.solver.search.state.Instance.NONE;

/**
 * Says with a few mask operations whether a slot can give a meeting a room, and if not, who could make way: the
 * occupants of the rooms that its augmenting paths reach. For long meetings this is only a hint, and {@link
 * RoomMatcher} has the last word.
 */
public final class Reach {
    private final Instance instance;
    private final Occupancy occupancy;
    private final long[] reached;
    private final long[] pending;
    private boolean fits;
    private int slot;

    /** Reads the schedule as it is at each {@link #explore}. */
    public Reach(Schedule schedule) {
        instance = schedule.instance;
        occupancy = schedule.occupancy;
        reached = new long[instance.suitable.words()];
        pending = new long[reached.length];
    }

    /** Explores a slot for a meeting, and says whether it gets a room with nobody leaving. */
    public boolean explore(int meeting, int theSlot) {
        slot = theSlot;
        fits = instance.online[meeting] || (reached.length == 1 ? exploreOneWord(meeting) : exploreAllWords(meeting));
        return fits;
    }

    /** Whether the meeting gets a room if this other one leaves the slot. */
    public boolean fitsWithout(int other) {
        int room = occupancy.room[other];
        return fits || (room != NONE && (reached[room >> 6] >>> room & 1) != 0);
    }

    /** The occupied ones among 64 rooms whose emptying would let the meeting in: all of them, if it fits anyway. */
    public long makingWay(int word) {
        long occupied = instance.openRooms.word(slot, word) & ~occupancy.free.word(slot, word);
        return fits ? occupied : occupied & reached[word];
    }

    private boolean exploreOneWord(int meeting) {
        long free = occupancy.free.word(slot, 0);
        int[] occupants = occupancy.occupant[slot];
        long all = instance.suitable.word(meeting, 0);
        long todo = all;
        while (todo != 0 && (all & free) == 0) {
            int occupant = occupants[Long.numberOfTrailingZeros(todo)];
            long more = passesOn(occupant) ? instance.suitable.word(occupant, 0) & ~all : 0;
            all |= more;
            todo = (todo & (todo - 1)) | more;
        }
        reached[0] = all;
        return (all & free) != 0;
    }

    private boolean exploreAllWords(int meeting) {
        for (int word = 0; word < reached.length; word++) {
            reached[word] = 0;
            pending[word] = 0;
        }
        boolean found = reachRoomsOf(meeting);
        int word = 0;
        while (!found && word < pending.length) {
            if (pending[word] == 0) {
                word++;
                continue;
            }
            int occupant = occupancy.occupant[slot][word * Long.SIZE + Long.numberOfTrailingZeros(pending[word])];
            pending[word] &= pending[word] - 1;
            found = passesOn(occupant) && reachRoomsOf(occupant);
            word = 0;
        }
        return found;
    }

    private boolean reachRoomsOf(int meeting) {
        long free = 0;
        for (int word = 0; word < reached.length; word++) {
            long more = instance.suitable.word(meeting, word) & ~reached[word];
            reached[word] |= more;
            pending[word] |= more;
            free |= more & occupancy.free.word(slot, word);
        }
        return free != 0;
    }

    private boolean passesOn(int occupant) {
        return occupant != NONE && instance.length[occupant] == 1;
    }
}
