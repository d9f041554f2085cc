package org.uctp.dsl.ui.view.details;

import java.util.List;
import org.uctp.dsl.ui.runs.Draft;
import org.uctp.dsl.ui.runs.Run;

/** What the lists beside the grid say of a timetable. Build it off the UI thread. */
public final class Report {
    final List<Row> penalty;
    final List<Row> mend;
    final List<Row> changes;

    private Report(List<Row> penalty, List<Row> mend, List<Row> changes) {
        this.penalty = penalty;
        this.mend = mend;
        this.changes = changes;
    }

    /** The full report of a run. */
    public static Report of(Run run) {
        return new Report(
                PenaltyRows.itemised(run.draft().score()),
                MendRows.of(run.draft()),
                run.comparison()
                        .map(comparison -> ChangeRows.of(run.draft(), comparison))
                        .orElse(List.of()));
    }

    /** The short report of a search's best timetable so far. */
    public static Report live(Draft draft) {
        return new Report(PenaltyRows.byRule(draft.score()), List.of(), List.of());
    }
}
