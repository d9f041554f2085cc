package org.uctp.exchange.out;

import java.util.Arrays;
import java.util.stream.Stream;
import org.uctp.solver.model.Week;

/** How a week's grid lies on A4. Lengths are in points, and follow the margins in page.css. */
final class Paper {
    private static final double LONG_SIDE = 785;
    private static final double SHORT_SIDE = 538;
    private static final double HEADINGS = 80;
    private static final double HOURS_COLUMN = 40;
    private static final double PADDING = 8;
    private static final double LINE_HEIGHT = 1.15;
    /** In ems, for a wide font, with what is lost at the ends of lines. */
    private static final double CHARACTER_WIDTH = 0.62;

    private static final int LARGEST_TYPE = 10;
    private static final int SMALLEST_TYPE = 6;

    private Paper() {}

    /** The word is the same in CSS and in XLSX. */
    static String orientation(Week week) {
        return isUpright(week) ? "portrait" : "landscape";
    }

    /** The largest type in which the grid is likely to fit one sheet. A page without scripts cannot measure it. */
    static int typeSize(Grid grid, Week week) {
        double room = (isUpright(week) ? LONG_SIDE : SHORT_SIDE) - HEADINGS;
        int size = LARGEST_TYPE;
        while (size > SMALLEST_TYPE && height(grid, week, size) > room) {
            size--;
        }
        return size;
    }

    private static boolean isUpright(Week week) {
        return week.periods() >= 12 && week.days().size() <= 7;
    }

    private static double height(Grid grid, Week week, int size) {
        double column = ((isUpright(week) ? SHORT_SIDE : LONG_SIDE) - HOURS_COLUMN)
                / week.days().size();
        double characters = (column - PADDING) / (size * CHARACTER_WIDTH);
        double[] lines = new double[week.periods()];
        Arrays.fill(lines, 2);
        for (Grid.Block block : grid.blocks()) {
            double share = lines(grid, block, characters) / block.periods();
            for (int period = block.firstPeriod(); period <= block.lastPeriod(); period++) {
                lines[period] = Math.max(lines[period], share);
            }
        }
        return Arrays.stream(lines)
                .map(row -> row * size * LINE_HEIGHT + PADDING)
                .sum();
    }

    private static double lines(Grid grid, Grid.Block block, double characters) {
        return block.entries().stream()
                        .flatMap(entry -> Stream.of(
                                entry.course().name(),
                                entry.course().title(),
                                String.join(" · ", grid.details(block, entry))))
                        .mapToDouble(text -> Math.ceil(text.length() / characters))
                        .sum()
                + (block.isClash() ? block.entries().size() : 0);
    }
}
