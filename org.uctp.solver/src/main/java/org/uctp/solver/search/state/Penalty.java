package org.uctp.solver.search.state;

/** The incremental scorer. A move touches only the days of the meeting's own attendees. */
final class Penalty {
    private final Instance instance;
    private final Attendance attendance;
    /** By day and student: bit p is set where the student is busy in period p, so a day's cost is one look-up. */
    final int[][] studentsBusy;
    /** The same for groups and lecturers. */
    final int[][] othersBusy;
    /** By slot and student: how many meetings. Kept only where clashes are tolerated, since a bit cannot count. */
    private final char[][] studentLoad;

    private long total;

    Penalty(Instance instance) {
        this.instance = instance;
        attendance = instance.attendance;
        int days = instance.problem.week().days().size();
        studentsBusy = new int[days][attendance.studentCount];
        othersBusy = new int[days][attendance.otherSize.length];
        studentLoad = new char[attendance.toleratesClashes ? instance.slots : 0][attendance.studentCount];
    }

    long total() {
        return total;
    }

    /** Counts the meeting in at a start (+1), or out again (-1). */
    void count(int meeting, int start, int sign) {
        int day = instance.dayOf[start];
        int periods = periodsOf(meeting, start);
        total += attendance.toleratesClashes
                ? countStudents(meeting, start, sign)
                : flipStudents(attendance.students[meeting], studentsBusy[day], periods);
        int[] busy = othersBusy[day];
        for (int other : attendance.others[meeting]) {
            DayCosts costs = attendance.otherDay[other];
            total += (long) attendance.otherSize[other] * (costs.of(busy[other] ^ periods) - costs.of(busy[other]));
            busy[other] ^= periods;
        }
        total += sign * avoided(meeting, start);
    }

    private long flipStudents(int[] students, int[] busy, int periods) {
        DayCosts costs = attendance.studentDay;
        long change = 0;
        for (int student : students) {
            change += costs.of(busy[student] ^ periods) - costs.of(busy[student]);
            busy[student] ^= periods;
        }
        return change;
    }

    private long countStudents(int meeting, int start, int sign) {
        DayCosts costs = attendance.studentDay;
        int[] busy = studentsBusy[instance.dayOf[start]];
        long change = 0;
        for (int slot = start; slot < start + instance.length[meeting]; slot++) {
            char[] load = studentLoad[slot];
            int period = 1 << instance.periodOf[slot];
            for (int student : attendance.students[meeting]) {
                int before = load[student];
                load[student] = (char) (before + sign);
                if (Math.min(before, before + sign) > 0) {
                    change += (long) sign * attendance.clashWeight;
                } else {
                    change += costs.of(busy[student] ^ period) - costs.of(busy[student]);
                    busy[student] ^= period;
                }
            }
        }
        return change;
    }

    /** Whether {@link #ofCrossing} can price this meeting. */
    boolean pricesByLookUp(int meeting) {
        return instance.length[meeting] == 1 && !attendance.toleratesClashes && attendance.studentDay.tabulated();
    }

    /**
     * One meeting's share in the cost of an exchange between two slots, found without changing anything. Whoever is
     * already busy in the other slot is in a meeting that comes the other way, so their days stay as they are.
     */
    long ofCrossing(int meeting, int from, int to) {
        int fromDay = instance.dayOf[from];
        int toDay = instance.dayOf[to];
        int fromPeriod = instance.periodOf[from];
        int toPeriod = instance.periodOf[to];
        int vacated = fromDay == toDay ? 1 << fromPeriod : 0;
        int[] leaving = attendance.studentDay.flipping(fromPeriod);
        int[] entering = attendance.studentDay.flipping(toPeriod);
        int[] origin = studentsBusy[fromDay];
        int[] target = studentsBusy[toDay];
        long change = avoided(meeting, to) - avoided(meeting, from);
        for (int student : attendance.students[meeting]) {
            int there = target[student];
            int unlessBusyThere = (there >>> toPeriod & 1) - 1;
            change += (leaving[origin[student]] + entering[there ^ vacated]) & unlessBusyThere;
        }
        for (int other : attendance.others[meeting]) {
            int there = othersBusy[toDay][other];
            if ((there >>> toPeriod & 1) == 0) {
                DayCosts costs = attendance.otherDay[other];
                long each = costs.flipping(fromPeriod)[othersBusy[fromDay][other]];
                change += attendance.otherSize[other] * (each + costs.flipping(toPeriod)[there ^ vacated]);
            }
        }
        return change;
    }

    /**
     * An estimate of that share for any meeting. It is hopeful: it takes it that whoever is busy there is in a meeting
     * that comes the other way, and that the meeting's tolerated clashes all end.
     */
    long estimateCrossing(int meeting, int from, int to) {
        int leaving = periodsOf(meeting, from);
        int entering = periodsOf(meeting, to);
        int fromDay = instance.dayOf[from];
        int toDay = instance.dayOf[to];
        int staying = fromDay == toDay ? ~leaving : -1;
        long change = avoided(meeting, to) - avoided(meeting, from) - clashCost(meeting, from);
        int[] origin = studentsBusy[fromDay];
        int[] target = studentsBusy[toDay];
        for (int student : attendance.students[meeting]) {
            change += crossing(attendance.studentDay, origin[student], leaving, target[student] & staying, entering);
        }
        for (int other : attendance.others[meeting]) {
            int there = othersBusy[toDay][other] & staying;
            change += attendance.otherSize[other]
                    * crossing(attendance.otherDay[other], othersBusy[fromDay][other], leaving, there, entering);
        }
        return change;
    }

    private static long crossing(DayCosts costs, int here, int leaving, int there, int entering) {
        return (there & entering) != 0
                ? 0
                : costs.of(here & ~leaving) - costs.of(here) + costs.of(there | entering) - costs.of(there);
    }

    /** What the tolerated clashes of a placed meeting cost. */
    long clashCost(int meeting, int start) {
        long clashes = 0;
        for (int slot = start; attendance.toleratesClashes && slot < start + instance.length[meeting]; slot++) {
            for (int student : attendance.students[meeting]) {
                clashes += studentLoad[slot][student] > 1 ? 1 : 0;
            }
        }
        return clashes * attendance.clashWeight;
    }

    /** The periods that the meeting fills from a start, as a mask. */
    int periodsOf(int meeting, int start) {
        return (int) ((1L << instance.length[meeting]) - 1) << instance.periodOf[start];
    }

    long avoided(int meeting, int start) {
        long[] costs = attendance.avoided[meeting];
        return costs.length == 0 ? 0 : costs[start];
    }
}
