package org.uctp.solver.search.state;

/**
 * A move in which some meetings cross between two slots, either way. A shift, a swap, a Kempe chain and a swap of whole
 * slots are all of this kind. It is priced first and made afterwards, and one object serves all moves of a bird.
 */
public final class Exchange {
    /** As a room: whichever the matching finds. */
    private static final int ANY_ROOM = -2;

    private final Schedule schedule;
    private final Penalty penalty;
    private final int[] meetings;
    private final int[] origins;
    private final int[] rooms;
    private int size;
    private int sumOfSlots;
    private boolean byLookUp;

    /** An empty move. */
    public Exchange(Schedule schedule) {
        this.schedule = schedule;
        penalty = schedule.penalty;
        meetings = new int[schedule.instance.meetings];
        origins = new int[meetings.length];
        rooms = new int[meetings.length];
    }

    /** Starts a new move between two slots. */
    public void between(int slot, int otherSlot) {
        sumOfSlots = slot + otherSlot;
        size = 0;
        byLookUp = true;
    }

    /** Lets a meeting that starts in one of the slots cross to the other, into any room. */
    public void add(int meeting) {
        add(meeting, ANY_ROOM);
    }

    /** Lets it cross into this very room. */
    public void add(int meeting, int room) {
        meetings[size] = meeting;
        origins[size] = schedule.start(meeting);
        rooms[size++] = room;
        byLookUp &= penalty.pricesByLookUp(meeting);
    }

    /** How many meetings cross. */
    public int size() {
        return size;
    }

    /** One of them. */
    public int meeting(int position) {
        return meetings[position];
    }

    /** Where that one goes. */
    public int target(int position) {
        return sumOfSlots - origins[position];
    }

    /**
     * By how much the move would raise the penalty. Each meeting's target must be among its allowed starts. The figure
     * means nothing if the move turns out to break a hard rule.
     */
    public long price() {
        if (byLookUp) {
            long change = 0;
            for (int i = 0; i < size; i++) {
                change += penalty.ofCrossing(meetings[i], origins[i], target(i));
            }
            return change;
        }
        long before = penalty.total();
        recount(1);
        long change = penalty.total() - before;
        recount(-1);
        return change;
    }

    /**
     * A placed meeting's share in the price of a move that takes it to an allowed start. The shares of a move add up to
     * its price if all last one period and no clashes are tolerated. Otherwise they are a hopeful estimate.
     */
    public long share(int meeting, int to) {
        int from = schedule.start(meeting);
        return penalty.pricesByLookUp(meeting)
                ? penalty.ofCrossing(meeting, from, to)
                : penalty.estimateCrossing(meeting, from, to);
    }

    /** Makes the move as a new trial of the schedule, unless it breaks a hard rule. */
    public boolean make() {
        schedule.begin();
        for (int i = 0; i < size; i++) {
            schedule.lift(meetings[i]);
        }
        for (int i = 0; i < size; i++) {
            boolean placed = rooms[i] == ANY_ROOM
                    ? schedule.tryPlace(meetings[i], target(i))
                    : schedule.tryPlace(meetings[i], target(i), rooms[i]);
            if (!placed) {
                schedule.rollBack();
                return false;
            }
        }
        return true;
    }

    /** Takes the penalty alone through the move (+1), or back (-1). */
    private void recount(int direction) {
        for (int i = 0; i < size; i++) {
            penalty.count(meetings[i], direction > 0 ? origins[i] : target(i), -1);
        }
        for (int i = 0; i < size; i++) {
            penalty.count(meetings[i], direction > 0 ? target(i) : origins[i], 1);
        }
    }
}
