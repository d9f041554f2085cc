package org.uctp.solver.search.tuned;

import java.util.SplittableRandom;
import org.uctp.solver.search.state.Clashes;
import org.uctp.solver.search.state.Schedule;

/** The slots that are worth trying for a meeting, handed out in random order. */
final class Shortlist {
    private final Clashes clashes;
    private final SplittableRandom random;
    private final int[] slots;
    private int size;

    Shortlist(Schedule schedule, SplittableRandom random) {
        this.random = random;
        clashes = schedule.clashes;
        slots = new int[schedule.instance.slots];
    }

    /** Lists the slots where the meeting's share is within the allowance, and where few enough others clash with it. */
    void fill(int meeting, long[] shares, long allowance, int mostClashes) {
        int count = 0;
        for (int slot = 0; slot < slots.length; slot++) {
            slots[count] = slot;
            // Without a branch, which would be a coin toss: both differences are negative for a slot to keep.
            long excess = (shares[slot] - allowance - 1) & (clashes.at(meeting, slot) - mostClashes - 1);
            count += (int) (excess >>> (Long.SIZE - 1));
        }
        size = count;
    }

    boolean hasMore() {
        return size > 0;
    }

    int draw() {
        int pick = (int) ((Integer.toUnsignedLong(random.nextInt()) * size) >>> Integer.SIZE);
        int slot = slots[pick];
        slots[pick] = slots[--size];
        return slot;
    }
}
