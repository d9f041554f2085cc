package org.uctp.solver.search.state;

import java.util.Arrays;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Rules;

/** What one person's day costs, given as a mask with bit p set where they are busy in period p. */
final class DayCosts {
    /** Beyond this many periods, a table of all days is too large, and costs are computed from the mask. */
    private static final int MOST_TABULATED = 16;

    private final int periods;
    /** Bit p is set where period p carries on a run from the period before. */
    private final int unbroken;

    private final int lone;
    private final int run;
    private final int runLimit;
    private final int last;
    private final int gap;
    private final int load;
    private final int loadLimit;
    private final int[] table;
    /** By period and mask: the change in cost when that period's bit flips. */
    private final int[][] flips;

    /** By a meeting's length. */
    private final Lanes[] lanes;

    DayCosts(Problem problem, boolean lecturer) {
        Rules rules = problem.rules();
        periods = problem.week().periods();
        unbroken = ~problem.week().breaks().stream()
                .mapToInt(period -> 2 << period)
                .sum();
        lone = lecturer ? 0 : rules.weight(Rule.LONE_CLASS);
        run = lecturer ? 0 : rules.weight(Rule.LONG_RUN);
        runLimit = rules.limit(Rule.LONG_RUN);
        last = lecturer ? 0 : rules.weight(Rule.LAST_PERIOD);
        gap = rules.weight(lecturer ? Rule.LECTURER_GAP : Rule.GAP);
        load = rules.weight(lecturer ? Rule.LECTURER_DAILY_LOAD : Rule.DAILY_LOAD);
        loadLimit = rules.limit(lecturer ? Rule.LECTURER_DAILY_LOAD : Rule.DAILY_LOAD);
        table = new int[tabulated() ? 1 << periods : 0];
        Arrays.setAll(table, this::compute);
        lanes = new Lanes[periods + 1];
        flips = new int[periods][table.length];
        for (int period = 0; period < periods; period++) {
            int bit = 1 << period;
            Arrays.setAll(flips[period], busy -> table[busy ^ bit] - table[busy]);
        }
    }

    boolean tabulated() {
        return periods <= MOST_TABULATED;
    }

    int of(int busy) {
        return tabulated() ? table[busy] : compute(busy);
    }

    int[] flipping(int period) {
        return flips[period];
    }

    Lanes lanes(int length) {
        return lanes[length];
    }

    /** Prepares {@link #lanes} for meetings of one length. */
    void pack(int length, int bits) {
        lanes[length] = new Lanes(this, periods, length, bits);
    }

    /** The cost of the worst day, if days are tabulated. */
    int worst() {
        return Arrays.stream(table).max().orElse(0);
    }

    /** The mean of the weights that are not 0, or 0 if no day costs anything. */
    double typicalWeight() {
        return Arrays.stream(new int[] {lone, run, last, gap, load})
                .filter(weight -> weight > 0)
                .average()
                .orElse(0);
    }

    private int compute(int busy) {
        if (busy == 0) {
            return 0;
        }
        int count = Integer.bitCount(busy);
        int span = Integer.SIZE - Integer.numberOfLeadingZeros(busy) - Integer.numberOfTrailingZeros(busy);
        int beyondLimit = busy;
        for (int step = 0; step < runLimit; step++) {
            beyondLimit &= (beyondLimit << 1) & unbroken;
        }
        return (count == 1 ? lone : 0)
                + run * Integer.bitCount(beyondLimit)
                + last * (busy >>> (periods - 1))
                + gap * (span - count)
                + load * Math.max(0, count - loadLimit);
    }
}
