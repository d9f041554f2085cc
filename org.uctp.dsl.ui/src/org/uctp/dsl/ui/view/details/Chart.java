package org.uctp.dsl.ui.view.details;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.uctp.dsl.ui.runs.Run;
import org.uctp.dsl.ui.runs.Trace;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Palette;
import org.uctp.dsl.ui.style.Typeface;
import org.uctp.dsl.ui.style.Words;

/** The best penalty over a search's time, with that of the run compared with as a dashed line. */
final class Chart {
    private static final int MARGIN = 10;
    private static final double START = 0.08;
    private static final double HEADROOM = 1.05;
    private static final double SHORTEST_SECONDS = 0.1;

    private final Canvas canvas;
    private final Typeface heading;
    private final Typeface labels;
    private Trace trace = Trace.NONE;
    private double expectedSeconds;
    private Optional<Run> other = Optional.empty();

    /** Maps seconds and penalties to a box. */
    private record Scale(Rectangle box, double seconds, double penalty) {
        float x(double value) {
            return (float) (box.x + box.width * value / seconds);
        }

        float y(double value) {
            return (float) (box.y + box.height * (1 - value / penalty));
        }
    }

    Chart(Composite parent) {
        canvas = Controls.canvas(parent, SWT.NO_FOCUS, this::paint);
        heading = new Typeface(canvas, 0.84, SWT.BOLD);
        labels = new Typeface(canvas, 0.8, SWT.NORMAL);
        Controls.name(canvas, this::describe);
    }

    Control control() {
        return canvas;
    }

    /** Shows a trace, on an axis that is long enough for the rest of a search that is under way. */
    void show(Trace next, double seconds, Optional<Run> compared) {
        trace = next;
        expectedSeconds = seconds;
        other = compared.filter(
                run -> !run.trace().points().isEmpty() && !run.trace().equals(next));
        canvas.redraw();
    }

    boolean isEmpty() {
        return trace.points().isEmpty() && other.isEmpty();
    }

    private String describe() {
        List<Trace.Point> points = trace.points();
        return points.isEmpty()
                ? "Convergence chart: no search to show"
                : "Convergence chart: the penalty went from " + points.get(0).penalty() + " to "
                        + points.get(points.size() - 1).penalty() + " in " + Words.duration(trace.seconds());
    }

    private void paint(GC gc, Palette palette) {
        Rectangle area = canvas.getClientArea();
        int width = area.width - 2 * MARGIN;
        int taken = heading.draw(gc, "Best penalty", palette.text(), MARGIN, MARGIN - 2, width) + MARGIN;
        Rectangle legend = new Rectangle(MARGIN + taken, MARGIN - 2, width - taken, heading.height());
        other.map(run -> "- - " + run.name())
                .or(() -> trace.points().stream().findFirst().map(first -> "from " + Words.number(first.penalty())))
                .ifPresent(text -> labels.draw(gc, text, palette.faint(), legend, SWT.RIGHT));
        Trace compared = other.map(Run::trace).orElse(Trace.NONE);

        long highest = Math.round(HEADROOM * Math.max(highestAfterStart(trace), highestAfterStart(compared)));
        int top = 2 * MARGIN + heading.height();
        int height = Math.max(1, area.height - top - labels.height() - MARGIN);
        double step = Math.max(1, roundStep((double) Math.max(1, highest), height / (2 * labels.height())));
        double ceiling = Math.max(1, Math.ceil(highest / step)) * step;
        int left = MARGIN + labels.width(gc, Words.number((long) ceiling)) + 6;
        double seconds = Math.max(SHORTEST_SECONDS, Math.max(expectedSeconds, compared.seconds()));
        Scale scale = new Scale(new Rectangle(left, top, area.width - left - 2 * MARGIN, height), seconds, ceiling);
        paintAxes(gc, palette, scale, step);
        gc.setClipping(0, top - MARGIN / 2, area.width, area.height);
        paintCurve(gc, trace, scale, palette.accent(), true);
        paintCurve(gc, compared, scale, palette.faint(), false);
    }

    /** The first fall would flatten all the rest, so it may come from above the chart. */
    private static long highestAfterStart(Trace curve) {
        double start = curve.points().isEmpty() ? 0 : curve.points().get(0).seconds();
        double settled = start + START * (curve.seconds() - start);
        long highest = 0;
        for (Trace.Point point : curve.points()) {
            highest = point.seconds() <= settled ? point.penalty() : Math.max(highest, point.penalty());
        }
        return highest;
    }

    private void paintAxes(GC gc, Palette palette, Scale scale, double step) {
        Rectangle box = scale.box();
        int line = labels.height();
        for (int i = 0; i * step <= scale.penalty(); i++) {
            int y = Math.round(scale.y(i * step));
            gc.setForeground(palette.line());
            gc.drawLine(box.x, y, box.x + box.width, y);
            Rectangle label = new Rectangle(0, y - line / 2, box.x - 6, line);
            labels.draw(gc, Words.number((long) (i * step)), palette.faint(), label, SWT.RIGHT);
        }
        double tick = roundStep(scale.seconds(), box.width / (3 * line));
        for (int i = 0; i * tick <= scale.seconds(); i++) {
            BigDecimal value = BigDecimal.valueOf(tick).multiply(BigDecimal.valueOf(i));
            Rectangle label =
                    new Rectangle(Math.round(scale.x(i * tick)) - 2 * line, box.y + box.height + 3, 4 * line, line);
            labels.draw(gc, value.stripTrailingZeros().toPlainString() + " s", palette.faint(), label, SWT.CENTER);
        }
    }

    /** The least of 1, 2 and 5 times a power of ten that divides a range into at most so many parts. */
    private static double roundStep(double range, int parts) {
        double least = range / Math.max(1, parts);
        int exponent = (int) Math.floor(Math.log10(least));
        return Stream.of(1, 2, 5, 10)
                .map(factor -> BigDecimal.valueOf(factor, -exponent).doubleValue())
                .filter(step -> step >= least)
                .findFirst()
                .orElse(least);
    }

    private static void paintCurve(GC gc, Trace curve, Scale scale, Color color, boolean main) {
        if (curve.points().isEmpty()) {
            return;
        }
        Trace.Point first = curve.points().get(0);
        float end = scale.x(curve.seconds());
        float y = scale.y((double) first.penalty());
        Path path = new Path(gc.getDevice());
        path.moveTo(scale.x(first.seconds()), y);
        for (Trace.Point point : curve.points()) {
            path.lineTo(scale.x(point.seconds()), y);
            y = scale.y((double) point.penalty());
            path.lineTo(scale.x(point.seconds()), y);
        }
        path.lineTo(end, y);
        gc.setForeground(color);
        gc.setLineWidth(main ? 2 : 1);
        gc.setLineJoin(SWT.JOIN_ROUND);
        gc.setLineDash(main ? null : new int[] {4, 3});
        gc.drawPath(path);
        if (main) {
            gc.setBackground(color);
            gc.fillOval(Math.round(end) - 4, Math.round(y) - 4, 8, 8);
            path.lineTo(end, scale.y(0));
            path.lineTo(scale.x(first.seconds()), scale.y(0));
            gc.setAlpha(36);
            gc.fillPath(path);
            gc.setAlpha(255);
        }
        path.dispose();
    }
}
