package org.uctp.exchange.out;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.uctp.solver.model.Week;

/** A grid as a worksheet, in which a long meeting is one merged cell. */
final class GridSheet {
    private static final int HOURS_WIDTH = 14;
    private static final int DAY_WIDTH = 28;
    private static final String LINE_COLOUR = "9AA3AD";

    private final Sheet sheet;
    private final Selection selection;
    private final Grid grid;
    private final Week week;

    GridSheet(Sheet sheet, Selection selection, Owner owner) {
        this.sheet = sheet;
        this.selection = selection;
        grid = selection.gridOf(owner);
        week = selection.problem().week();
    }

    void write() throws IOException {
        int columns = week.days().size() + 1;
        int width = HOURS_WIDTH + week.days().size() * DAY_WIDTH;
        int top = sheet.heading(
                grid.owner().kind().heading() + " " + grid.owner().name(),
                (selection.title() + "\n" + selection.dates()).strip(),
                columns,
                width);
        days(top);
        for (int period = 0; period < week.periods(); period++) {
            period(top + 1 + period, period);
        }
        int row = top + week.periods() + 2;
        for (Entry entry : grid.unplaced()) {
            sheet.line(
                    row++,
                    ("Without a time: " + entry.course().name() + " " + entry.ordinal()).strip(),
                    columns,
                    width);
        }
        sheet.cells().hideGridLines();
        sheet.finish(Paper.orientation(week), 1);
    }

    private void days(int row) {
        sheet.cells().width(0, HOURS_WIDTH);
        frame(sheet.header(row, 0, ""), false);
        sheet.fit(
                row,
                week.days().stream()
                        .mapToInt(day -> Sheet.lines(day, DAY_WIDTH))
                        .max()
                        .orElseThrow());
        for (int day = 0; day < week.days().size(); day++) {
            sheet.cells().width(day + 1, DAY_WIDTH);
            frame(sheet.header(row, day + 1, week.days().get(day)), false);
        }
    }

    private void period(int row, int period) {
        boolean afterBreak = week.breaks().contains(period - 1);
        frame(sheet.header(row, 0, Hours.of(week, period, period)), afterBreak);
        double lines = 2;
        for (int day = 0; day < week.days().size(); day++) {
            Optional<Grid.Block> found = grid.at(day, period);
            if (found.isEmpty()) {
                frame(sheet.text(row, day + 1, ""), afterBreak);
                continue;
            }
            Grid.Block block = found.get();
            String text = text(block);
            boolean first = block.firstPeriod() == period;
            frame(sheet.text(row, day + 1, first ? Sheet.directed(text) : "").fillColor(block.colour()), afterBreak);
            if (first && block.periods() > 1) {
                sheet.cells()
                        .range(row, day + 1, row + block.periods() - 1, day + 1)
                        .merge();
            }
            lines = Math.max(lines, (double) Sheet.lines(text, DAY_WIDTH) / block.periods());
        }
        sheet.fit(row, lines);
    }

    private String text(Grid.Block block) {
        return block.entries().stream()
                .map(entry -> Stream.concat(
                                Stream.of(entry.course().name(), entry.course().title()),
                                grid.details(block, entry).stream())
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n")))
                .collect(Collectors.joining("\n\n", block.isClash() ? "Clash\n" : "", ""));
    }

    private static void frame(StyleSetter style, boolean afterBreak) {
        style.horizontalAlignment("center")
                .verticalAlignment("center")
                .borderStyle(BorderStyle.THIN)
                .borderColor(LINE_COLOUR)
                .borderStyle(BorderSide.TOP, afterBreak ? BorderStyle.THICK : BorderStyle.THIN)
                .set();
    }
}
