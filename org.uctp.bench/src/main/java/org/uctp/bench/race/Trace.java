package org.uctp.bench.race;

import java.util.List;
import java.util.OptionalLong;
import org.uctp.solver.score.Score;

/**
 * How a run went, by the plain scorer.
 *
 * @param points each fall of the best penalty among its sound timetables, and that penalty again at the end
 * @param seconds how long it took
 * @param score that of the timetable that it returned
 */
record Trace(List<Point> points, double seconds, Score score) {
    record Point(double seconds, long penalty) {}

    /** Empty unless the result is sound: the penalty of any other timetable compares with nothing. */
    OptionalLong penalty() {
        return score.sound() ? OptionalLong.of(score.penalty()) : OptionalLong.empty();
    }

    String verdict() {
        if (score.sound()) {
            return "sound";
        }
        return score.violations().isEmpty() ? "incomplete" : "breaks hard rules";
    }
}
