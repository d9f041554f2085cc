package org.uctp.cli.bench.report;

import java.util.List;

/** How an algorithm is drawn. The colours suit colour-blind readers, and the dashes survive printing in grey. */
record Pen(String colour, String dashes) {
    private static final List<Pen> PENS =
            List.of(new Pen("#0072b2", "none"), new Pen("#d55e00", "7 4"), new Pen("#009e73", "2 3"));

    static Pen of(int algorithm) {
        return PENS.get(algorithm % PENS.size());
    }

    void draw(Svg svg, String points) {
        svg.shape(
                "polyline",
                "points",
                points,
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                2,
                "stroke-dasharray",
                dashes);
    }
}
