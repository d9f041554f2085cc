package org.uctp.solver.search.state;

/** For each meeting and start: how many placed meetings it would clash with there, and which if it is only one. */
public final class Clashes {
    private static final int COUNT_SHIFT = 16;
    private static final int ONE = 1 << COUNT_SHIFT;
    /** What a start that is not allowed counts from the outset, so that no move considers it. */
    private static final int BARRED = 1_000;

    private final Instance instance;
    private final boolean allOnePeriod;
    /**
     * By start and meeting: the count in the upper half, and in the lower the XOR of the clashing meetings, which names
     * the meeting when there is only one.
     */
    private final int[][] tally;

    Clashes(Instance instance) {
        this.instance = instance;
        tally = new int[instance.slots][instance.meetings];
        boolean allShort = true;
        for (int meeting = 0; meeting < instance.meetings; meeting++) {
            allShort &= instance.length[meeting] == 1;
            for (int slot = 0; slot < instance.slots; slot++) {
                tally[slot][meeting] = instance.starts.get(meeting, slot) ? 0 : BARRED * ONE;
            }
        }
        allOnePeriod = allShort;
    }

    /** How many meetings clash at a start; very many if the start is not allowed. */
    public int at(int meeting, int start) {
        return tally[start][meeting] >>> COUNT_SHIFT;
    }

    /** Whether the start is allowed, and nothing clashes there. */
    public boolean clear(int meeting, int start) {
        return tally[start][meeting] == 0;
    }

    /** The meeting that clashes at a start where only one does. */
    public int only(int meeting, int start) {
        return tally[start][meeting] & (ONE - 1);
    }

    /** Whether the start is clear once the other meeting has left. */
    public boolean clearBut(int meeting, int start, int other) {
        int entry = tally[start][meeting];
        return entry == 0 || entry == ONE + other;
    }

    /** Counts the meeting in at a start (+1), or out again (-1). */
    void count(int meeting, int start, int sign) {
        int[] clashing = instance.relations.clashing[meeting];
        int step = sign * ONE;
        for (int slot = start; slot < start + instance.length[meeting]; slot++) {
            int[] row = tally[slot];
            for (int other : clashing) {
                row[other] = (row[other] + step) ^ meeting;
            }
        }
        if (!allOnePeriod) {
            countEarlierStarts(meeting, start, step);
        }
    }

    /** A long meeting clashes also from the starts before this one's. */
    private void countEarlierStarts(int meeting, int start, int step) {
        for (int other : instance.relations.clashing[meeting]) {
            for (int back = Math.min(instance.periodOf[start], instance.length[other] - 1); back > 0; back--) {
                tally[start - back][other] = (tally[start - back][other] + step) ^ meeting;
            }
        }
    }
}
