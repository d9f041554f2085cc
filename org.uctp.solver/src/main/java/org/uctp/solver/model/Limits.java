package org.uctp.solver.model;

/** The sizes beyond which input is refused. */
public final class Limits {
    /** Days in a week. */
    public static final int DAYS = 14;
    /** Periods in a day. */
    public static final int PERIODS = 32;
    /** Rooms in a problem. */
    public static final int ROOMS = 5_000;
    /** Meetings in a problem. */
    public static final int MEETINGS = 50_000;
    /** Students in a problem, the members of groups included. */
    public static final int STUDENTS = 500_000;
    /** A soft rule's weight. */
    public static final int WEIGHT = 1_000_000;
    /** The seats that a room has or a course expects. */
    public static final int SEATS = 1_000_000;
    /** A file's size. */
    public static final long FILE_BYTES = 200L * 1024 * 1024;

    private Limits() {}
}
