package org.uctp.solver.search.state;

/** Where each meeting was when the current trial began, for those that the trial has touched. */
final class Journal {
    final int[] touched;
    final int[] startBefore;
    final int[] roomBefore;
    int size;

    private final boolean[] noted;

    Journal(int meetings) {
        touched = new int[meetings];
        startBefore = new int[meetings];
        roomBefore = new int[meetings];
        noted = new boolean[meetings];
    }

    void clear() {
        while (size > 0) {
            noted[touched[--size]] = false;
        }
    }

    /** To be called before a meeting's start or room changes. */
    void note(int meeting, int start, int room) {
        if (!noted[meeting]) {
            noted[meeting] = true;
            touched[size++] = meeting;
            startBefore[meeting] = start;
            roomBefore[meeting] = room;
        }
    }
}
