package org.uctp.bench.race;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

/** Keeps the timetables that a run reports, and scores them once it is over. Its clock starts when it is made. */
final class Recorder {
    /** Of the reports within this ratio of time, only the last is kept. The very first is always kept. */
    private static final double RESOLUTION = 1.05;

    private final long start = System.nanoTime();
    private final List<Report> reports = new ArrayList<>();
    private double stepEnd;

    private record Report(double seconds, Supplier<Timetable> timetable) {}

    synchronized void note(Supplier<Timetable> timetable) {
        Report report = new Report(seconds(), timetable);
        if (reports.size() > 1 && report.seconds() < stepEnd) {
            reports.set(reports.size() - 1, report);
        } else {
            reports.add(report);
            stepEnd = report.seconds() * RESOLUTION;
        }
    }

    synchronized Trace finish(Timetable result) {
        double end = seconds();
        reports.add(new Report(end, () -> result));
        List<Trace.Point> points = new ArrayList<>();
        long best = Long.MAX_VALUE;
        for (Report report : reports) {
            Score score = Score.of(report.timetable().get());
            if (score.sound() && score.penalty() < best) {
                best = score.penalty();
                points.add(new Trace.Point(report.seconds(), best));
            }
        }
        if (!points.isEmpty() && points.get(points.size() - 1).seconds() < end) {
            points.add(new Trace.Point(end, best));
        }
        return new Trace(points, end, Score.of(result));
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }
}
