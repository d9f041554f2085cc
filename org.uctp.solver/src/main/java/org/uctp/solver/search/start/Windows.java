package org.uctp.solver.search.start;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.Arrays;
import org.uctp.solver.search.state.Instance;

/**
 * The starts that leave room for all that must come before and after a meeting. They guide the start without binding
 * it, since the best partial timetable of an impossible problem may lie outside them.
 */
public final class Windows {
    private final Instance instance;
    private final int[] earliest;
    private final int[] latest;

    /** Narrows the windows until nothing changes. In a cycle they close altogether. */
    public Windows(Instance instance) {
        this.instance = instance;
        earliest = new int[instance.meetings];
        latest = new int[instance.meetings];
        Arrays.fill(latest, instance.slots - 1);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int meeting = 0; meeting < instance.meetings; meeting++) {
                changed |= narrow(meeting);
            }
        }
    }

    boolean contains(int meeting, int slot) {
        return earliest[meeting] <= slot && slot <= latest[meeting];
    }

    private boolean narrow(int meeting) {
        int first = earliest[meeting];
        int last = latest[meeting];
        for (int other : instance.relations.earlier[meeting]) {
            first = Math.max(first, instance.placeable(other) ? earliest[other] + instance.length[other] : 0);
        }
        for (int other : instance.relations.later[meeting]) {
            last = Math.min(last, instance.placeable(other) ? latest[other] - instance.length[meeting] : last);
        }
        first = instance.starts.next(meeting, first);
        first = first == NONE ? instance.slots : first;
        while (last >= 0 && !instance.starts.get(meeting, last)) {
            last--;
        }
        last = Math.max(last, NONE);
        boolean changed = first != earliest[meeting] || last != latest[meeting];
        earliest[meeting] = first;
        latest[meeting] = last;
        return changed;
    }
}
