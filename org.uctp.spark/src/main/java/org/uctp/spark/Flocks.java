package org.uctp.spark;

import java.time.Duration;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.uctp.cli.terminal.Refusal;
import org.uctp.solver.Progress;
import org.uctp.solver.Result;
import org.uctp.solver.Settings;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

/** The driver's view of a solve: the best that any flock has reported. */
final class Flocks {
    private final Problem problem;
    private final Settings settings;
    private final int count;
    private final BitSet landed = new BitSet();
    private FlockReport best;
    private Timetable timetable;
    private long iterations;
    private Duration elapsed = Duration.ZERO;
    private double done;

    Flocks(Problem problem, Settings settings, int count) {
        this.problem = problem;
        this.settings = settings;
        this.count = count;
    }

    /** The first flock has the solve's own seed, so that by iterations the cluster does no worse than one machine. */
    long[] seeds() {
        return LongStream.concat(LongStream.of(settings.seed()), new SplittableRandom(settings.seed()).longs(count - 1))
                .toArray();
    }

    Progress add(FlockReport report) {
        if (report.landed()) {
            landed.set(report.flock());
        }
        if (best == null || FlockReport.BY_QUALITY.compare(report, best) < 0) {
            best = report;
            timetable = report.timetable().unpack(problem);
        }
        iterations = Math.max(iterations, report.iterations());
        elapsed = report.elapsed().compareTo(elapsed) > 0 ? report.elapsed() : elapsed;
        done = Math.max(done, report.done());
        return new Progress(
                iterations, elapsed, done, best.rank().unplaced(), best.rank().penalty(), timetable);
    }

    Result result() {
        if (best == null) {
            throw new Refusal("the search ended before any flock had a timetable; nothing was written");
        }
        Score score = Score.of(timetable);
        if (!score.violations().isEmpty() || score.penalty() != best.rank().penalty()) {
            throw new IllegalStateException("the timetable of flock " + best.flock() + " does not have its score");
        }
        boolean whole = settings.time().isPresent() ? !landed.isEmpty() : landed.cardinality() == count;
        return new Result(timetable, score, settings.algorithm(), settings.seed(), iterations, elapsed, !whole);
    }
}
