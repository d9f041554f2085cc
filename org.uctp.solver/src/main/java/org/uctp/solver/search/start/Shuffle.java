package org.uctp.solver.search.start;

import java.util.SplittableRandom;

/** Random orders, so that the order of a file's rows decides nothing. */
public final class Shuffle {
    private Shuffle() {}

    /** The numbers below {@code count}, in random order. */
    public static int[] of(int count, SplittableRandom random) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }
}
