package org.uctp.dsl.ui.runs;

import java.util.List;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.revision.Change;

/**
 * How a timetable differs from another run's.
 *
 * @param other the other run
 * @param before its timetable, carried over to the same problem
 * @param changes what leads from that to this one
 */
public record Comparison(Run other, Timetable before, List<Change> changes) {
    /** Compares a timetable with another run's, which may be of an earlier text. */
    public static Comparison of(Run other, Timetable timetable) {
        Timetable before =
                Carrying.over(other.draft(), timetable.problem(), List.of()).timetable();
        return new Comparison(other.withoutComparison(), before, Change.between(before, timetable));
    }
}
