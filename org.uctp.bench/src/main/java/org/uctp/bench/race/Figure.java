package org.uctp.bench.race;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Best penalty against time: a panel for each instance, a line for each run, and the same axes throughout. */
final class Figure {
    private static final int COLUMNS = 3;
    private static final int WIDTH = 330;
    private static final int HEIGHT = 260;
    private static final int LEGEND_HEIGHT = 40;
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Color GRID = new Color(0xe4e4e4);
    private static final Stroke LINE = new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

    /** Where the logarithmic axis shows a penalty of 0. */
    private static final double ZERO = 0.1;

    private final Map<Entry, List<Trace.Point>> runs;

    Figure(Map<Entry, List<Trace.Point>> runs) {
        this.runs = runs;
    }

    String svg() throws IOException {
        List<String> instances =
                runs.keySet().stream().map(Entry::instance).distinct().toList();
        int rows = (instances.size() + COLUMNS - 1) / COLUMNS;
        Dimension size = new Dimension(COLUMNS * WIDTH, LEGEND_HEIGHT + rows * HEIGHT);
        SVGGraphics2D canvas = canvas(size);
        LegendTitle legend = legend();
        legend.arrange(canvas);
        legend.draw(canvas, new Rectangle(0, 0, size.width, LEGEND_HEIGHT));
        for (int i = 0; i < instances.size(); i++) {
            panel(instances.get(i))
                    .draw(
                            canvas,
                            new Rectangle(i % COLUMNS * WIDTH, LEGEND_HEIGHT + i / COLUMNS * HEIGHT, WIDTH, HEIGHT));
        }
        StringWriter text = new StringWriter();
        canvas.stream(text, true);
        return text.toString();
    }

    private static SVGGraphics2D canvas(Dimension size) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
            context.setPrecision(1);
            context.setComment(null);
            SVGGraphics2D canvas = new SVGGraphics2D(context, false) {
                @Override
                public void clip(Shape area) {
                    // Everything lies within the axes, and some viewers draw nothing that has a clip path.
                }
            };
            canvas.setSVGCanvasSize(size);
            canvas.setPaint(Color.WHITE);
            canvas.fill(new Rectangle(size));
            return canvas;
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private LegendTitle legend() {
        LegendItemCollection items = new LegendItemCollection();
        runs.keySet().stream()
                .map(entry -> new Entry("", entry.contender(), entry.budget(), entry.threads(), 0))
                .distinct()
                .sorted(Comparator.comparing(Entry::contender).thenComparing(Entry::budget))
                .forEach(entry -> items.add(new LegendItem(
                        entry.label(), null, null, null, new Line2D.Double(-12, 0, 12, 0), LINE, colour(entry))));
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setItemFont(FONT);
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 20));
        legend.setPadding(10, 60, 0, 0);
        return legend;
    }

    private JFreeChart panel(String instance) {
        List<Entry> entries = runs.keySet().stream()
                .filter(entry -> entry.instance().equals(instance))
                .toList();
        XYSeriesCollection lines = new XYSeriesCollection();
        XYStepRenderer steps = new XYStepRenderer();
        for (Entry entry : entries) {
            XYSeries line = new XYSeries(lines.getSeriesCount());
            runs.get(entry).forEach(point -> line.add(point.seconds(), Math.max(ZERO, (double) point.penalty())));
            steps.setSeriesPaint(lines.getSeriesCount(), colour(entry));
            steps.setSeriesStroke(lines.getSeriesCount(), LINE);
            lines.addSeries(line);
        }
        double first = points().mapToDouble(Trace.Point::seconds).min().orElse(ZERO);
        double last = runs.keySet().stream().mapToDouble(Entry::budget).max().orElseThrow();
        double worst = points().mapToLong(Trace.Point::penalty).max().orElse(1);
        XYPlot plot = new XYPlot(
                lines,
                new DecadeAxis(
                        "seconds",
                        first,
                        Math.max(
                                last,
                                points().mapToDouble(Trace.Point::seconds).max().orElse(0)),
                        0,
                        FONT),
                new DecadeAxis("", ZERO, Math.max(1, worst), ZERO, FONT),
                steps);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke());
        plot.setRangeGridlineStroke(new BasicStroke());
        plot.addAnnotation(new XYTitleAnnotation(0, 0, failures(entries), RectangleAnchor.BOTTOM_LEFT));
        JFreeChart chart = new JFreeChart("Best penalty on " + instance, FONT.deriveFont(Font.BOLD), plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        return chart;
    }

    /** Names the runs that have no line. */
    private TextTitle failures(List<Entry> entries) {
        StringBuilder text = new StringBuilder();
        for (String label : entries.stream().map(Entry::label).distinct().toList()) {
            List<Entry> seeds = entries.stream()
                    .filter(entry -> entry.label().equals(label))
                    .toList();
            long failed =
                    seeds.stream().filter(entry -> runs.get(entry).isEmpty()).count();
            if (failed > 0) {
                text.append("\n" + label + ": " + failed + " of " + seeds.size());
            }
        }
        TextTitle title =
                new TextTitle(text.isEmpty() ? "" : "Runs without a sound timetable" + text, FONT.deriveFont(10f));
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setPadding(0, 8, 10, 0);
        return title;
    }

    private Stream<Trace.Point> points() {
        return runs.values().stream().flatMap(List::stream);
    }

    /** Okabe and Ito's colours, which the colour-blind can tell apart. A budget short of the longest is lighter. */
    private Color colour(Entry entry) {
        return switch (entry.contender()) {
            case UCTP -> new Color(isLongest(entry) ? 0x0072b2 : 0x56b4e9);
            case TIMEFOLD -> new Color(isLongest(entry) ? 0xd55e00 : 0xe69f00);
            case CPSAT -> new Color(isLongest(entry) ? 0x009e73 : 0x7fceb9);
        };
    }

    private boolean isLongest(Entry entry) {
        return runs.keySet().stream()
                .noneMatch(other -> other.contender() == entry.contender() && other.budget() > entry.budget());
    }
}
