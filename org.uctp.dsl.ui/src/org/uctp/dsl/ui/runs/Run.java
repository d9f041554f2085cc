package org.uctp.dsl.ui.runs;

import java.util.List;
import java.util.Optional;
import org.uctp.solver.model.Timetable;

/**
 * One of a problem's timetables, and where it came from.
 *
 * @param name what the list of runs calls it
 * @param draft the timetable with its score
 * @param search how the solver found it; empty if it was read from a file
 * @param byHand whether meetings were moved by hand since
 * @param comparison how it differs from another run, if it is being compared with one
 */
public record Run(String name, Draft draft, Optional<Search> search, boolean byHand, Optional<Comparison> comparison) {
    /** A run that is neither adjusted nor compared. */
    public static Run of(String name, Draft draft, Optional<Search> search) {
        return new Run(name, draft, search, false, Optional.empty());
    }

    /** The timetable. */
    public Timetable timetable() {
        return draft.timetable();
    }

    /** How the search converged. */
    public Trace trace() {
        return search.map(Search::trace).orElse(Trace.NONE);
    }

    /** The same run under another name. */
    public Run named(String newName) {
        return new Run(newName, draft, search, byHand, comparison);
    }

    /** The same run, compared with another. Slow for a large problem. */
    public Run comparedWith(Run other) {
        return new Run(name, draft, search, byHand, Optional.of(Comparison.of(other, timetable())));
    }

    /** The same run, compared with nothing. */
    public Run withoutComparison() {
        return new Run(name, draft, search, byHand, Optional.empty());
    }

    /** The same run against another text of its problem. Slow for a large problem. */
    public Run with(Draft next) {
        return new Run(name, next, search, byHand, comparison.map(old -> Comparison.of(old.other(), next.timetable())));
    }

    /** The run after a change by hand, compared with what it was before the first. Slow for a large problem. */
    Run adjustedTo(Timetable timetable, String newName) {
        Draft next = Draft.of(draft.text(), timetable, List.of());
        if (byHand) {
            return with(next);
        }
        return new Run(newName, next, search, true, Optional.of(Comparison.of(this, timetable)));
    }
}
