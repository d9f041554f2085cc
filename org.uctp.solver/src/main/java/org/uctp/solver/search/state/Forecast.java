package org.uctp.solver.search.state;

import static org.uctp.solver.search.state.Instance.NONE;

/**
 * Estimates for all slots at once what {@link Exchange#share} estimates for one, at the price of a few. Where days are
 * too long for tables, it estimates nothing: every slot looks free of charge.
 */
public final class Forecast {
    private final Schedule schedule;
    private final Instance instance;
    private final Attendance attendance;
    private final Penalty penalty;
    private final int periods;
    private final long[] shares;
    /** What leaving costs each of the meeting's students, and each of its other attendees. */
    private final int[] studentLeaving;

    private final int[] otherLeaving;

    /** A forecast that reads the schedule as it is at each {@link #of}. */
    public Forecast(Schedule schedule) {
        this.schedule = schedule;
        instance = schedule.instance;
        attendance = instance.attendance;
        penalty = schedule.penalty;
        periods = instance.problem.week().periods();
        shares = new long[instance.slots];
        studentLeaving = new int[attendance.studentCount];
        otherLeaving = new int[attendance.otherSize.length];
    }

    /** By slot: a meeting's share in the price of going there, from its place or from none. The array is reused. */
    public long[] of(int meeting) {
        if (!attendance.studentDay.tabulated()) {
            return shares;
        }
        int from = schedule.start(meeting);
        int fromDay = from == NONE ? 0 : instance.dayOf[from];
        int staying = from == NONE ? -1 : ~penalty.periodsOf(meeting, from);
        noteLeaving(meeting, fromDay, staying);
        int bits = attendance.laneBits;
        int unused = Long.SIZE - bits;
        for (int day = 0, slot = 0; slot < shares.length; day++) {
            for (int word = 0, dayEnd = slot + periods; slot < dayEnd; word++) {
                long lanes = sum(meeting, day, word, day == fromDay ? staying : -1);
                for (int end = Math.min(dayEnd, slot + attendance.lanesAWord); slot < end; slot++) {
                    shares[slot] = lanes << unused >> unused;
                    lanes = (lanes - shares[slot]) >> bits;
                }
            }
        }
        if (attendance.avoided[meeting].length > 0 || attendance.toleratesClashes) {
            long relief = from == NONE ? 0 : penalty.avoided(meeting, from) + penalty.clashCost(meeting, from);
            for (int slot = 0; slot < shares.length; slot++) {
                shares[slot] += penalty.avoided(meeting, slot) - relief;
            }
        }
        return shares;
    }

    private void noteLeaving(int meeting, int day, int staying) {
        int[] students = attendance.students[meeting];
        int[] busy = penalty.studentsBusy[day];
        for (int i = 0; i < students.length; i++) {
            studentLeaving[i] =
                    attendance.studentDay.of(busy[students[i]] & staying) - attendance.studentDay.of(busy[students[i]]);
        }
        int[] others = attendance.others[meeting];
        for (int i = 0; i < others.length; i++) {
            DayCosts costs = attendance.otherDay[others[i]];
            int mask = penalty.othersBusy[day][others[i]];
            otherLeaving[i] = costs.of(mask & staying) - costs.of(mask);
        }
    }

    private long sum(int meeting, int day, int word, int staying) {
        int length = instance.length[meeting];
        Lanes lanes = attendance.studentDay.lanes(length);
        long[] entering = lanes.entering[word];
        long[] free = lanes.free[word];
        int[] students = attendance.students[meeting];
        int[] busy = penalty.studentsBusy[day];
        long sum = 0;
        for (int i = 0; i < students.length; i++) {
            int mask = busy[students[i]] & staying;
            sum += entering[mask] + studentLeaving[i] * free[mask];
        }
        int[] others = attendance.others[meeting];
        for (int i = 0; i < others.length; i++) {
            Lanes theirs = attendance.otherDay[others[i]].lanes(length);
            int mask = penalty.othersBusy[day][others[i]] & staying;
            sum += attendance.otherSize[others[i]]
                    * (theirs.entering[word][mask] + otherLeaving[i] * theirs.free[word][mask]);
        }
        return sum;
    }
}
