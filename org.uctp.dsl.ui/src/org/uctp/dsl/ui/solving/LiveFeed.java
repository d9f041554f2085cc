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
import org.uctp.solver.model.Timetable;

/**
 * Passes a search's progress on to the view a few times a second. Scoring for the view happens in this job, not in the
 * search, and the more it takes, the less often it is done.
 */
final class LiveFeed extends Job implements Consumer<Progress> {
    private static final int TICKS = 1000;
    private static final long PAUSE_MILLIS = 350;
    private static final int REST_PER_WORK = 8;
    private static final double FAR_BETTER = 0.9;
    private static final Duration LONGEST_REST = Duration.ofSeconds(5);

    private final History history;
    private final String text;
    private final IProgressMonitor searchMonitor;
    private final Runnable stop;

    private volatile Progress latest;
    private volatile Trace trace = Trace.NONE;
    private volatile boolean closed;
    private Optional<Draft> best = Optional.empty();
    private long nextScoring = System.nanoTime();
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
        if (System.nanoTime() - nextScoring >= 0 || isFarBehind()) {
            score(latest.best());
        }
        Solving solving = new Solving(latest.done(), trace, best, stop);
        Background.inUi(() -> {
            if (!closed) {
                history.setSolving(Optional.of(solving));
            }
        });
        schedule(PAUSE_MILLIS);
        return Status.OK_STATUS;
    }

    /** Early in a search, when the penalty shown would plainly differ from that in the chart. */
    private boolean isFarBehind() {
        return best.filter(
                        shown -> latest.penalty() < FAR_BETTER * shown.score().penalty())
                .isPresent();
    }

    private void score(Timetable timetable) {
        long began = System.nanoTime();
        best = best.filter(draft -> draft.has(timetable)).or(() -> Optional.of(Draft.of(text, timetable, List.of())));
        long ended = System.nanoTime();
        nextScoring = ended + Math.min(LONGEST_REST.toNanos(), REST_PER_WORK * (ended - began));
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
