package org.uctp.dsl.ui.solving;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.ui.runs.Draft;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Loading;
import org.uctp.dsl.ui.runs.Run;
import org.uctp.dsl.ui.runs.Saving;
import org.uctp.dsl.ui.runs.Search;
import org.uctp.dsl.ui.runs.Solving;
import org.uctp.dsl.ui.runs.Trace;
import org.uctp.dsl.ui.runs.Trouble;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.Snapshots;
import org.uctp.solver.Result;
import org.uctp.solver.Settings;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Problem;

/** Solves a problem as it is written now, saves the result and shows it. Cancelling keeps the best so far. */
final class SolveJob extends Job {
    private static final String NOT_SOLVED = "Not solved";

    private final History history;
    private final Path file;
    private final Solver solver;
    private final Optional<Loading.Start> start;

    /** What is left to do on the UI thread once the job has ended. */
    private volatile Runnable ending = () -> {};

    /** A job that starts from nothing or, given a start, moves as little of that as it can. */
    SolveJob(History history, Settings settings, Optional<Loading.Start> start) {
        super((start.isPresent() ? "Re-solving " : "Solving ")
                + history.source().name());
        this.history = history;
        this.start = start;
        file = history.file();
        solver = new Solver(settings);
    }

    /** Shows that the search has begun, and schedules it. */
    void begin() {
        history.setSolving(Optional.of(new Solving(0, Trace.NONE, Optional.empty(), solver::stop)));
        addJobChangeListener(IJobChangeListener.onDone(event -> Background.inUi(() -> {
            ending.run();
            history.setSolving(Optional.empty());
        })));
        Background.endWithWorkbench(this, solver::stop); // Leaving saves the best so far, as Stop does.
        schedule();
    }

    @Override
    protected void canceling() {
        solver.stop();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Document document = Snapshots.of(history.source().currentText());
            Optional<Finding> mistake = document.firstBlocker();
            if (mistake.isPresent()) {
                ending = () -> {
                    history.setTrouble(Optional.of(Trouble.of(NOT_SOLVED, document)));
                    history.source().reveal(mistake.get().span());
                };
            } else {
                solve(document, document.problem().orElseThrow(), monitor);
            }
        } catch (BadFileException e) {
            ending = () -> history.report(NOT_SOLVED + ". " + e.getMessage());
        }
        return Status.OK_STATUS;
    }

    private void solve(Document document, Problem problem, IProgressMonitor monitor) throws BadFileException {
        Optional<Run> earlier = start.isPresent() ? Optional.of(start.get().against(document)) : Optional.empty();
        LiveFeed feed = new LiveFeed(history, document.text(), monitor, solver::stop);
        Result result;
        try {
            result = Background.givingWay(
                    "uctp-search",
                    () -> earlier.isPresent()
                            ? solver.revise(earlier.get().timetable(), feed)
                            : solver.solve(problem, feed));
        } finally {
            feed.close();
        }
        Search search = new Search(
                result.algorithm(), result.seed(), result.iterations(), result.stopped(), feed.traceTo(result));

        Draft draft = new Draft(document.text(), result.timetable(), result.score(), List.of());
        Run found = Run.of("", draft, Optional.of(search));
        Run run = earlier.map(found::comparedWith).orElse(found);
        Optional<Trouble> unsaved = Saving.write(result.timetable(), history.source(), file);
        ending = () -> {
            Run named = run.named(history.nextName());
            if (unsaved.isEmpty()) {
                history.showSaved(named, file);
            } else {
                history.show(named);
                history.setTrouble(unsaved);
            }
        };
    }
}
