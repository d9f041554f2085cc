package org.uctp.solver.search.state;

/**
 * For each meeting and start: how many placed meetings it would clash with there. Two masks follow from that, so that
 * only feasible moves are drawn: the starts with no clash, and those with exactly one, which allow a swap.
 */
public final class Clashes {
    private static final int COUNT_SHIFT = 16;
    private static final int ONE = 1 << COUNT_SHIFT;

    /** By meeting: its allowed starts at which nothing clashes. */
    public final BitRows none;
    /** By meeting: its allowed starts at which exactly one meeting clashes. */
    public final BitRows one;

    private final Instance instance;
    private final boolean allOnePeriod;
    /**
     * By start and meeting: the count in the upper half, and in the lower the XOR of the clashing meetings, which names
     * the meeting when there is only one. A start that is not allowed counts 2 from the outset.
     */
    private final int[][] tally;

    Clashes(Instance instance) {
        this.instance = instance;
        none = new BitRows(instance.starts);
        one = new BitRows(instance.meetings, instance.slots);
        tally = new int[instance.slots][instance.meetings];
        boolean allShort = true;
        for (int meeting = 0; meeting < instance.meetings; meeting++) {
            allShort &= instance.length[meeting] == 1;
            for (int slot = 0; slot < instance.slots; slot++) {
                tally[slot][meeting] = instance.starts.get(meeting, slot) ? 0 : 2 * ONE;
            }
        }
        allOnePeriod = allShort;
    }

    /** The one meeting that clashes at a start in {@link #one}. */
    public int only(int meeting, int start) {
        return tally[start][meeting] & (ONE - 1);
    }

    /** Whether the meeting may start there once the other has left. */
    public boolean clearBut(int meeting, int start, int other) {
        int entry = tally[start][meeting];
        return entry == 0 || entry == ONE + other;
    }

    /** Counts the meeting in at a start (+1), or out again (-1). */
    void count(int meeting, int start, int sign) {
        int[] clashing = instance.relations.clashing[meeting];
        if (allOnePeriod) {
            for (int other : clashing) {
                count(meeting, other, start, sign);
            }
            return;
        }
        int end = start + instance.length[meeting];
        for (int other : clashing) {
            int first = start - Math.min(instance.periodOf[start], instance.length[other] - 1);
            for (int slot = first; slot < end; slot++) {
                count(meeting, other, slot, sign);
            }
        }
    }

    private void count(int meeting, int other, int start, int sign) {
        int entry = (tally[start][other] + sign * ONE) ^ meeting;
        tally[start][other] = entry;
        none.set(other, start, entry >>> COUNT_SHIFT == 0);
        one.set(other, start, entry >>> COUNT_SHIFT == 1);
    }
}
