package org.uctp.solver.search.state;

/**
 * What entering a day costs, for all its periods at once. Each period has a lane of a few bits in a long, so that one
 * look-up and one addition serve several periods. Negative values borrow from the next lane, which sums undo.
 */
final class Lanes {
    /** By word and busy mask: the rise in the day's cost for each start, and 0 where the person is busy. */
    final long[][] entering;
    /** By word and busy mask: 1 for each start where the person is free. */
    final long[][] free;

    Lanes(DayCosts costs, int periods, int length, int bits) {
        int lanesAWord = Long.SIZE / bits;
        int words = (periods + lanesAWord - 1) / lanesAWord;
        entering = new long[words][1 << periods];
        free = new long[words][1 << periods];
        for (int start = 0; start + length <= periods; start++) {
            int span = ((1 << length) - 1) << start;
            int shift = start % lanesAWord * bits;
            for (int busy = 0; busy < 1 << periods; busy++) {
                if ((busy & span) == 0) {
                    entering[start / lanesAWord][busy] += (long) (costs.of(busy | span) - costs.of(busy)) << shift;
                    free[start / lanesAWord][busy] += 1L << shift;
                }
            }
        }
    }
}
