package org.uctp.solver.search.state;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.Arrays;

/**
 * Frees a room for a meeting by passing other meetings on to other rooms, along a shortest augmenting path.
 *
 * <p>For meetings of one period this is exact bipartite matching. A long meeting keeps one room throughout, so it can
 * only end a path, by going to a room that is free for all of it.
 */
public final class RoomMatcher {
    private final Instance instance;
    private final Occupancy occupancy;
    private final Journal journal;
    private final int[] start;
    private final boolean[] locked;

    private final long[] visited;
    private final int[] queue;
    private final int[] cameFrom;
    private int queued;

    /** Pairs of a meeting and the room that it left, since the current attempt began. */
    private int[] shuffles = new int[16];

    private int shuffled;

    RoomMatcher(Instance instance, Occupancy occupancy, Journal journal, int[] start) {
        this.instance = instance;
        this.occupancy = occupancy;
        this.journal = journal;
        this.start = start;
        locked = new boolean[instance.meetings];
        visited = new long[instance.suitable.words()];
        queue = new int[instance.rooms];
        cameFrom = new int[instance.rooms];
    }

    /** Keeps a meeting in its room when others look for one, or lets it go again. */
    public void lock(int meeting, boolean value) {
        locked[meeting] = value;
    }

    /** Gives a placed meeting this suitable room, if the others can make way and no more meetings are out of their home room. */
    public boolean relocate(int meeting, int room) {
        int before = occupancy.room[meeting];
        int changesBefore = occupancy.changes();
        journal.note(meeting, start[meeting], before);
        occupancy.release(meeting, start[meeting]);
        if (clear(room, meeting, start[meeting])) {
            occupancy.take(meeting, start[meeting], room);
            if (occupancy.changes() <= changesBefore) {
                return true;
            }
            occupancy.release(meeting, start[meeting]);
            undoShuffles();
        }
        occupancy.take(meeting, start[meeting], before);
        return false;
    }

    /** A room that is now free for the meeting from this start. If there is none, nothing has changed. */
    int find(int meeting, int from) {
        int room = occupancy.bestFree(meeting, from);
        if (room != NONE) {
            return room;
        }
        if (instance.length[meeting] == 1) {
            shuffled = 0;
            forget();
            enqueueRoomsOf(meeting, NONE);
            return vacateOneQueued(from);
        }
        room = instance.suitable.next(meeting, 0);
        while (room != NONE && !clear(room, meeting, from)) {
            room = instance.suitable.next(meeting, room + 1);
        }
        return room;
    }

    /** Empties one room for all of a meeting's periods, or changes nothing. */
    private boolean clear(int room, int meeting, int from) {
        shuffled = 0;
        for (int slot = from; slot < from + instance.length[meeting]; slot++) {
            if (!occupancy.free.get(slot, room)) {
                forget();
                enqueue(room, NONE);
                if (vacateOneQueued(slot) == NONE) {
                    undoShuffles();
                    return false;
                }
            }
        }
        return true;
    }

    /** Searches breadth first from the queued rooms, and returns the one of them that it could empty. */
    private int vacateOneQueued(int slot) {
        for (int next = 0; next < queued; next++) {
            int room = queue[next];
            int occupant = occupancy.occupant[slot][room];
            if (occupant == NONE || locked[occupant]) {
                continue;
            }
            int spare = occupancy.bestFree(occupant, start[occupant]);
            if (spare != NONE) {
                for (; room != NONE; room = cameFrom[room]) {
                    shuffle(occupancy.occupant[slot][room], spare);
                    spare = room;
                }
                return spare;
            }
            if (instance.length[occupant] == 1) {
                enqueueRoomsOf(occupant, room);
            }
        }
        return NONE;
    }

    private void forget() {
        Arrays.fill(visited, 0);
        queued = 0;
    }

    private void enqueueRoomsOf(int meeting, int from) {
        for (int word = 0; word < visited.length; word++) {
            for (long rooms = instance.suitable.word(meeting, word) & ~visited[word]; rooms != 0; rooms &= rooms - 1) {
                enqueue(word * Long.SIZE + Long.numberOfTrailingZeros(rooms), from);
            }
        }
    }

    private void enqueue(int room, int from) {
        visited[room >> 6] |= 1L << room;
        cameFrom[room] = from;
        queue[queued++] = room;
    }

    private void shuffle(int meeting, int room) {
        if (shuffled == shuffles.length) {
            shuffles = Arrays.copyOf(shuffles, 2 * shuffled);
        }
        shuffles[shuffled++] = meeting;
        shuffles[shuffled++] = occupancy.room[meeting];
        journal.note(meeting, start[meeting], occupancy.room[meeting]);
        occupancy.release(meeting, start[meeting]);
        occupancy.take(meeting, start[meeting], room);
    }

    private void undoShuffles() {
        while (shuffled > 0) {
            int room = shuffles[--shuffled];
            int meeting = shuffles[--shuffled];
            occupancy.release(meeting, start[meeting]);
            occupancy.take(meeting, start[meeting], room);
        }
    }
}
