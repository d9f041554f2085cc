package org.uctp.cli.bench.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.uctp.cli.bench.Outcome;
import org.uctp.cli.bench.Outcome.Step;

/** The best penalty so far, by iteration or by time: a line for the mean of the runs, in a band from best to worst. */
record ConvergencePanel(boolean byIteration) implements Figure.Panel {
    private static final int POINTS = 250;

    /** The penalties of all runs at one iteration or time. */
    record Point(double position, double best, double mean, double worst) {}

    @Override
    public boolean needsLegend() {
        return true;
    }

    @Override
    public void draw(Svg svg, InstanceResults instance) {
        double end = instance.complete().stream()
                .mapToDouble(outcome -> byIteration ? outcome.iterations() : outcome.seconds())
                .max()
                .orElseThrow();
        List<List<Point>> curves = instance.samples().stream()
                .map(sample -> curve(sample.complete(), end))
                .toList();
        double highest = curves.stream()
                .flatMap(List::stream)
                .mapToDouble(Point::worst)
                .max()
                .orElse(0);
        Axis y = Figure.penaltyAxis(svg, 0, highest);
        Axis x = Axis.covering(0, end, byIteration ? 1 : 0.001, Figure.LEFT, Figure.RIGHT);
        for (double tick : x.ticks()) {
            svg.line(x.pixel(tick), Figure.BOTTOM, x.pixel(tick), Figure.BOTTOM + 4, "#777", 1);
            svg.label(Axis.label(tick), x.pixel(tick), Figure.BOTTOM + 16, "middle");
        }
        svg.label(
                byIteration ? "iteration" : "seconds", (Figure.LEFT + Figure.RIGHT) / 2, Figure.BOTTOM + 32, "middle");
        for (int index = 0; index < curves.size(); index++) {
            List<Point> curve = curves.get(index);
            String band = points(curve, Point::best, x, y) + " " + points(Lists.reverse(curve), Point::worst, x, y);
            svg.shape("polygon", "points", band, "fill", Pen.of(index).colour(), "fill-opacity", 0.2);
            Pen.of(index).draw(svg, points(curve, Point::mean, x, y));
        }
    }

    /** Starts where every run has a complete timetable. A run that ended early keeps its last penalty. */
    List<Point> curve(List<Outcome> runs, double end) {
        List<Point> curve = new ArrayList<>();
        for (int index = 0; index <= POINTS && !runs.isEmpty(); index++) {
            double position = end * ((double) index / POINTS);
            DoubleSummaryStatistics penalties = runs.stream()
                    .flatMap(run -> stepAt(run, position).stream())
                    .filter(step -> step.unplaced() == 0)
                    .mapToDouble(Step::penalty)
                    .summaryStatistics();
            if (penalties.getCount() == runs.size()) {
                curve.add(new Point(position, penalties.getMin(), penalties.getAverage(), penalties.getMax()));
            }
        }
        return curve;
    }

    private Optional<Step> stepAt(Outcome run, double position) {
        return run.steps().stream()
                .takeWhile(step -> (byIteration ? step.iteration() : step.seconds()) <= position)
                .reduce((earlier, later) -> later);
    }

    private static String points(List<Point> curve, ToDoubleFunction<Point> penalty, Axis x, Axis y) {
        return curve.stream()
                .map(point ->
                        Svg.number(x.pixel(point.position())) + "," + Svg.number(y.pixel(penalty.applyAsDouble(point))))
                .collect(Collectors.joining(" "));
    }
}
