package org.uctp.dsl.ui.view;

import java.util.List;
import java.util.Optional;
import org.uctp.dsl.ui.runs.Comparison;
import org.uctp.dsl.ui.runs.Draft;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Run;
import org.uctp.dsl.ui.runs.Solving;
import org.uctp.dsl.ui.view.details.Report;
import org.uctp.dsl.ui.view.grid.Sheet;

/** All that takes time to work out about a timetable before it is shown. */
record Page(Content content, Sheet sheet, Report report, Directory directory) {
    /** What a history has to show: a run, or else a search's best timetable so far. */
    record Content(History history, Draft draft, Optional<Run> run) {
        static Optional<Content> of(History history) {
            return history.solving()
                    .flatMap(Solving::best)
                    .map(best -> new Content(history, best, Optional.empty()))
                    .or(() -> history.shown().map(run -> new Content(history, run.draft(), Optional.of(run))));
        }

        /** Compares by identity, since comparing large problems by value is slow. */
        @SuppressWarnings("ReferenceEquality")
        boolean isSame(Content other) {
            return draft == other.draft && run.orElse(null) == other.run.orElse(null);
        }
    }

    /** Works it out, reusing what it can of the page before. Call this off the UI thread. */
    static Page of(Content content, Optional<Page> before) {
        Draft draft = content.draft();
        Optional<Run> run = content.run();
        return new Page(
                content,
                new Sheet(
                        draft,
                        run.flatMap(Run::comparison).map(Comparison::changes).orElse(List.of())),
                run.map(Report::of).orElseGet(() -> Report.live(draft)),
                before.map(Page::directory)
                        .filter(directory -> draft.isOf(directory.problem))
                        .orElseGet(() -> new Directory(draft.problem())));
    }
}
