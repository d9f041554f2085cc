package org.uctp.solver.search.state;

/** A schedule as it was at one moment. */
public final class Snapshot {
    private final int[] start;
    private final int[] room;
    private final Standing standing;

    Snapshot(int[] start, int[] room, Standing standing) {
        this.start = start.clone();
        this.room = room.clone();
        this.standing = standing;
    }

    /** Where the meeting started. */
    public int start(int meeting) {
        return start[meeting];
    }

    /** The meeting's room. */
    public int room(int meeting) {
        return room[meeting];
    }

    /** How good the schedule was. */
    public Standing standing() {
        return standing;
    }
}
