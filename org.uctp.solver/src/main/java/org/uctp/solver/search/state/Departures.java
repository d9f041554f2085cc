package org.uctp.solver.search.state;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.Arrays;

/**
 * Prices a placed meeting's leaving the timetable, without changing anything. With {@link Forecast} it prices one meeting
 * taking another's place: exactly if both last one period and no clashes are tolerated, and otherwise roughly.
 */
public final class Departures {
    private final Schedule schedule;
    private final Attendance attendance;
    private final Penalty penalty;
    /** By attendee: the newcomer that they were last seen to attend. */
    private final int[] studentAwaits;

    private final int[] otherAwaits;
    private int newcomer;

    /** Reads the schedule as it is at each call. */
    public Departures(Schedule schedule) {
        this.schedule = schedule;
        attendance = schedule.instance.attendance;
        penalty = schedule.penalty;
        studentAwaits = new int[attendance.studentCount];
        otherAwaits = new int[attendance.otherSize.length];
        Arrays.fill(studentAwaits, NONE);
        Arrays.fill(otherAwaits, NONE);
    }

    /** The change in penalty if the meeting leaves, and none takes its place. */
    public long alone(int meeting) {
        return change(meeting, Integer.MIN_VALUE);
    }

    /** Names the meeting for which others are to make way. */
    public void await(int meeting) {
        newcomer = meeting;
        for (int student : attendance.students[meeting]) {
            studentAwaits[student] = meeting;
        }
        for (int other : attendance.others[meeting]) {
            otherAwaits[other] = meeting;
        }
    }

    /** The meeting's share in the price of making way. Whoever attends the newcomer too stays busy, and has no part in it. */
    public long makingWay(int meeting) {
        return change(meeting, newcomer);
    }

    private long change(int meeting, int successor) {
        int start = schedule.start(meeting);
        int day = schedule.instance.dayOf[start];
        int staying = ~penalty.periodsOf(meeting, start);
        long change = -penalty.avoided(meeting, start) - penalty.clashCost(meeting, start);
        DayCosts costs = attendance.studentDay;
        int[] busy = penalty.studentsBusy[day];
        for (int student : attendance.students[meeting]) {
            int after = busy[student] & (studentAwaits[student] == successor ? -1 : staying);
            change += costs.of(after) - costs.of(busy[student]);
        }
        for (int other : attendance.others[meeting]) {
            DayCosts theirs = attendance.otherDay[other];
            int before = penalty.othersBusy[day][other];
            int after = before & (otherAwaits[other] == successor ? -1 : staying);
            change += (long) attendance.otherSize[other] * (theirs.of(after) - theirs.of(before));
        }
        return change;
    }
}
