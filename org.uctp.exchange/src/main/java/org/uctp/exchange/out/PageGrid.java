package org.uctp.exchange.out;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Week;

/** A grid as the rows and cells of an HTML table. */
record PageGrid(String id, String kind, String name, int typeSize, List<Band> bands, List<Entry> unplaced) {
    /** Rows that long meetings tie together, and that a printer should keep on one sheet. */
    record Band(List<Row> rows) {}

    record Row(String hours, boolean afterBreak, List<Cell> cells) {}

    /** A free period has no cards. */
    record Cell(boolean busy, int periods, boolean clash, String colour, List<Card> cards) {}

    record Card(Course course, List<String> details) {}

    private static final Cell FREE = new Cell(false, 1, false, "", List.of());

    static PageGrid of(Grid grid, Week week) {
        List<Band> bands = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int period = 0; period < week.periods(); period++) {
            rows.add(row(grid, week, period));
            if (!goesOnAfter(grid, period)) {
                bands.add(new Band(List.copyOf(rows)));
                rows.clear();
            }
        }
        Owner owner = grid.owner();
        return new PageGrid(
                idOf(owner), owner.kind().heading(), owner.name(), Paper.typeSize(grid, week), bands, grid.unplaced());
    }

    boolean incomplete() {
        return !unplaced.isEmpty();
    }

    /** It follows from the name alone, so a link to someone's week outlives a revision. */
    static String idOf(Owner owner) {
        return owner.kind().word() + "-" + URLEncoder.encode(owner.name(), UTF_8);
    }

    private static boolean goesOnAfter(Grid grid, int period) {
        return grid.blocks().stream().anyMatch(block -> block.firstPeriod() <= period && period < block.lastPeriod());
    }

    private static Row row(Grid grid, Week week, int period) {
        List<Cell> cells = new ArrayList<>();
        for (int day = 0; day < week.days().size(); day++) {
            Optional<Grid.Block> block = grid.at(day, period);
            if (block.isEmpty()) {
                cells.add(FREE);
            } else if (block.get().firstPeriod() == period) {
                cells.add(cell(grid, block.get()));
            }
        }
        return new Row(Hours.of(week, period, period), week.breaks().contains(period - 1), cells);
    }

    private static Cell cell(Grid grid, Grid.Block block) {
        List<Card> cards = block.entries().stream()
                .map(entry -> new Card(entry.course(), grid.details(block, entry)))
                .toList();
        return new Cell(true, block.periods(), block.isClash(), block.colour(), cards);
    }
}
