package org.uctp.cli.bench.report;

import java.util.List;

/**
 * A grid of panels, one for each instance. It is written as SVG directly: Java's charting libraries
 * measure text through AWT, and so fail on the servers without fonts where studies tend to run.
 */
final class Figure {
    static final double LEFT = 62;
    static final double RIGHT = 316;
    static final double TOP = 32;
    static final double BOTTOM = 212;

    private static final int PANEL_WIDTH = 340;
    private static final int PANEL_HEIGHT = 260;
    private static final int LEGEND_HEIGHT = 28;
    private static final int LEGEND_ENTRY_WIDTH = 90;
    private static final int MOST_COLUMNS = 3;
    private static final int LONGEST_TITLE = 30;

    private Figure() {}

    /** Draws the results of an instance that has a complete run, between the four edges above. */
    interface Panel {
        void draw(Svg svg, InstanceResults instance);

        /** Whether the algorithms are told apart by their pens alone. */
        boolean needsLegend();
    }

    static String draw(String title, List<InstanceResults> instances, Panel panel) {
        int columns = Math.min(MOST_COLUMNS, instances.size());
        int width = columns * PANEL_WIDTH;
        int top = panel.needsLegend() ? LEGEND_HEIGHT : 0;
        int height = top + (instances.size() + columns - 1) / columns * PANEL_HEIGHT;
        Svg svg = new Svg();
        svg.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "role",
                "img",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height);
        svg.words("title", title);
        svg.shape("rect", "width", width, "height", height, "fill", "#fff");
        svg.open("g", "font-family", "Helvetica, Arial, sans-serif", "font-size", 11, "fill", "#222");
        if (panel.needsLegend()) {
            legend(svg, instances.get(0).samples());
        }
        for (int index = 0; index < instances.size(); index++) {
            int x = index % columns * PANEL_WIDTH;
            int y = top + index / columns * PANEL_HEIGHT;
            svg.open("g", "transform", "translate(" + x + " " + y + ")");
            titled(svg, instances.get(index), panel);
            svg.close("g");
        }
        svg.close("g");
        svg.close("svg");
        return svg.toString();
    }

    private static void legend(Svg svg, List<Sample> samples) {
        for (int index = 0; index < samples.size(); index++) {
            double x = LEFT + index * LEGEND_ENTRY_WIDTH;
            Pen.of(index).draw(svg, Svg.number(x) + ",16 " + Svg.number(x + 29) + ",16");
            svg.label(samples.get(index).algorithm(), x + 35, 20, "start");
        }
    }

    private static void titled(Svg svg, InstanceResults instance, Panel panel) {
        String name = instance.name();
        String title = name.codePointCount(0, name.length()) <= LONGEST_TITLE
                ? name
                : "…" + name.substring(name.offsetByCodePoints(name.length(), -LONGEST_TITLE));
        svg.words("text", title, "x", LEFT, "y", TOP - 12, "font-size", 13, "font-weight", "bold");
        if (instance.complete().isEmpty()) {
            svg.label("No run is complete.", LEFT, TOP + 12, "start");
        } else {
            panel.draw(svg, instance);
        }
    }

    /** Draws and returns the vertical axis that both kinds of panel have. */
    static Axis penaltyAxis(Svg svg, double low, double high) {
        Axis axis = Axis.covering(low, high, 1, BOTTOM, TOP);
        for (double tick : axis.ticks()) {
            svg.line(LEFT, axis.pixel(tick), RIGHT, axis.pixel(tick), "#e2e2e2", 1);
            svg.label(Axis.label(tick), LEFT - 6, axis.pixel(tick) + 4, "end");
        }
        svg.line(LEFT, BOTTOM, RIGHT, BOTTOM, "#777", 1);
        svg.words(
                "text",
                "penalty",
                "text-anchor",
                "middle",
                "transform",
                "translate(16 " + Svg.number((TOP + BOTTOM) / 2) + ") rotate(-90)");
        return axis;
    }
}
