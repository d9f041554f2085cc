package org.uctp.dsl.ui.runs;

import java.util.ArrayDeque;
import java.util.Deque;

/** The changes by hand to the timetable shown: those that are done, and those that were undone. */
final class Adjustments {
    private static final int MOST_STEPS = 100;

    final Deque<Step> done = new ArrayDeque<>();
    final Deque<Step> undone = new ArrayDeque<>();

    /** One change, named as the Undo command will name it. */
    record Step(String label, Run before, Run after) {
        Step reversed() {
            return new Step(label, after, before);
        }
    }

    void add(Step step) {
        undone.clear();
        done.push(step);
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
    }

    void clear() {
        done.clear();
        undone.clear();
    }
}
