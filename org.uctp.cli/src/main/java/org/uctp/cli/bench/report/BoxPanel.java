package org.uctp.cli.bench.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.uctp.cli.bench.Outcome;

/** Tukey's box plot of each algorithm's final penalties, with a dot for every run. */
final class BoxPanel implements Figure.Panel {
    private static final double HALF_BOX = 22;
    private static final double REACH_OF_WHISKERS = 1.5;

    /** The whiskers end at the furthest penalties within one and a half box heights of the box. */
    record Box(double low, double lowerQuartile, double median, double upperQuartile, double high) {
        static Box of(Sample sample) {
            double lower = sample.quantile(0.25);
            double upper = sample.quantile(0.75);
            double reach = REACH_OF_WHISKERS * (upper - lower);
            DoubleSummaryStatistics within = Arrays.stream(sample.penalties())
                    .filter(penalty -> penalty >= lower - reach && penalty <= upper + reach)
                    .summaryStatistics();
            return new Box(
                    Math.min(lower, within.getMin()),
                    lower,
                    sample.quantile(0.5),
                    upper,
                    Math.max(upper, within.getMax()));
        }
    }

    @Override
    public boolean needsLegend() {
        return false;
    }

    @Override
    public void draw(Svg svg, InstanceResults instance) {
        DoubleSummaryStatistics all =
                instance.complete().stream().mapToDouble(Outcome::penalty).summaryStatistics();
        Axis y = Figure.penaltyAxis(svg, all.getMin(), all.getMax());
        List<Sample> samples = instance.samples();
        for (int index = 0; index < samples.size(); index++) {
            Sample sample = samples.get(index);
            double x = Figure.LEFT + (Figure.RIGHT - Figure.LEFT) * (index + 0.5) / samples.size();
            svg.label(sample.algorithm(), x, Figure.BOTTOM + 18, "middle");
            if (!sample.complete().isEmpty()) {
                box(svg, Box.of(sample), x, y, Pen.of(index).colour());
                dots(svg, sample, x, y);
            }
        }
    }

    private static void box(Svg svg, Box box, double x, Axis y, String colour) {
        double top = y.pixel(box.upperQuartile());
        double bottom = y.pixel(box.lowerQuartile());
        svg.line(x, top, x, y.pixel(box.high()), colour, 1);
        svg.line(x, bottom, x, y.pixel(box.low()), colour, 1);
        for (double end : new double[] {box.low(), box.high()}) {
            svg.line(x - HALF_BOX / 2, y.pixel(end), x + HALF_BOX / 2, y.pixel(end), colour, 1);
        }
        svg.shape(
                "rect",
                "x",
                x - HALF_BOX,
                "y",
                top,
                "width",
                2 * HALF_BOX,
                "height",
                bottom - top,
                "fill",
                colour,
                "fill-opacity",
                0.2,
                "stroke",
                colour);
        svg.line(x - HALF_BOX, y.pixel(box.median()), x + HALF_BOX, y.pixel(box.median()), colour, 2.5);
    }

    /** The runs from left to right in their order, so that equal penalties do not hide each other. */
    private static void dots(Svg svg, Sample sample, double x, Axis y) {
        List<Outcome> runs = sample.complete();
        for (int index = 0; index < runs.size(); index++) {
            double offset = ((index + 0.5) / runs.size() - 0.5) * 1.6 * HALF_BOX;
            svg.shape(
                    "circle",
                    "cx",
                    x + offset,
                    "cy",
                    y.pixel((double) runs.get(index).penalty()),
                    "r",
                    1.5);
        }
    }
}
