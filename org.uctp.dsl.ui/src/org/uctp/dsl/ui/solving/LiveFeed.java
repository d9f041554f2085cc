package org.uctp.dsl.ui.solving;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.uctp.dsl.ui.runs.Draft;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Solving;
import org.uctp.dsl.ui.runs.Trace;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.solver.Progress;
import org.uctp.solver.Result;

/**
 * Passes a search's progress on to the view a few times a second. Scoring for the view happens in this job, not in the
 * search, and the more it takes, the less often it is done.
 */
final class LiveFeed extends Job implements Consumer<Progress> {
    private static final int TICKS = 1000;
    private static final long SHORTEST_PAUSE_MILLIS = 350;
    private static final int PAUSE_PER_WORK = 8;

    private final History history;
    private final String text;
    private final IProgressMonitor searchMonitor;
    private final Runnable stop;

    private volatile Progress latest;
    private volatile Trace trace = Trace.NONE;
    private volatile boolean closed;
    private Optional<Draft> best = Optional.empty();
    private int ticksDone;

    LiveFeed(History history, String text, IProgressMonitor searchMonitor, Runnable stop) {
        super("Showing the best timetable so far");
        this.history = history;
        this.text = text;
        this.searchMonitor = searchMonitor;
        this.stop = stop;
        setSystem(true);
        searchMonitor.beginTask("", TICKS);
    }

    @Override
    public void accept(Progress progress) {
        boolean first = latest == null;
        trace = trace.with(point(progress.elapsed(), progress.unplaced(), progress.penalty()));
        latest = progress;
        int ticks = (int) (progress.done() * TICKS);
        if (ticks > ticksDone) {
            searchMonitor.worked(ticks - ticksDone);
            searchMonitor.subTask(
                    progress.unplaced() > 0 ? progress.unplaced() + " unplaced" : "penalty " + progress.penalty());
            ticksDone = ticks;
        }
        if (first) {
            schedule();
        }
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        if (closed) {
            return Status.OK_STATUS;
        }
        long began = System.nanoTime();
        Progress progress = latest;
        best = best.filter(draft -> draft.timetable().equals(progress.best()))
                .or(() -> Optional.of(Draft.of(text, progress.best(), List.of())));
        Solving solving = new Solving(progress.done(), trace, best, stop);
        Background.inUi(() -> {
            if (!closed) {
                history.setSolving(Optional.of(solving));
            }
        });
        long workMillis = Duration.ofNanos(System.nanoTime() - began).toMillis();
        schedule(Math.max(SHORTEST_PAUSE_MILLIS, PAUSE_PER_WORK * workMillis));
        return Status.OK_STATUS;
    }

    /** Passes nothing more on. */
    void close() {
        closed = true;
    }

    /** The whole search's trace. */
    Trace traceTo(Result result) {
        return trace.with(point(
                result.elapsed(),
                result.score().unplaced().size(),
                result.score().penalty()));
    }

    private static Trace.Point point(Duration elapsed, int unplaced, long penalty) {
        return new Trace.Point(elapsed.toMillis() / 1000.0, unplaced, penalty);
    }
}
