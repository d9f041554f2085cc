package org.uctp.solver.search.start;

import org.uctp.solver.search.state.Schedule;

/** The graph-colouring heuristics, each a measure of how hard a meeting is to place. */
enum Heuristic {
    /** The fewer starts are still free of clashes, the harder. */
    SATURATION_DEGREE,
    /** The more meetings it clashes with, the harder. */
    LARGEST_DEGREE,
    /** The more seats it needs, the harder. */
    LARGEST_ENROLMENT;

    int difficulty(Schedule schedule, int meeting) {
        return switch (this) {
            case SATURATION_DEGREE -> -clearStarts(schedule, meeting);
            case LARGEST_DEGREE -> schedule.instance.relations.clashing[meeting].length;
            case LARGEST_ENROLMENT -> schedule.instance.seats[meeting];
        };
    }

    private static int clearStarts(Schedule schedule, int meeting) {
        int count = 0;
        for (int slot = 0; slot < schedule.instance.slots; slot++) {
            count += schedule.clashes.clear(meeting, slot) ? 1 : 0;
        }
        return count;
    }
}
