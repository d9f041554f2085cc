package org.uctp.dsl.ui.runs;

import java.util.ArrayList;
import java.util.List;

/**
 * How the best timetable improved during a search.
 *
 * @param points the improvements, in order
 * @param seconds how long the search has run
 */
public record Trace(List<Point> points, double seconds) {
    /** The trace of a timetable that no search made. */
    public static final Trace NONE = new Trace(List.of(), 0);

    private static final int MOST_POINTS = 600;

    /** The best timetable at one moment. */
    public record Point(double seconds, int unplaced, long penalty) {}

    /** Copies the points. */
    public Trace {
        points = List.copyOf(points);
    }

    /** The trace up to a later moment. A long one is thinned, but keeps its first and last points. */
    public Trace with(Point point) {
        if (!points.isEmpty()) {
            Point last = points.get(points.size() - 1);
            if (last.unplaced() == point.unplaced() && last.penalty() == point.penalty()) {
                return new Trace(points, point.seconds());
            }
        }
        List<Point> longer = new ArrayList<>();
        int step = points.size() < MOST_POINTS ? 1 : 2;
        for (int i = 0; i < points.size(); i += step) {
            longer.add(points.get(i));
        }
        longer.add(point);
        return new Trace(longer, point.seconds());
    }
}
