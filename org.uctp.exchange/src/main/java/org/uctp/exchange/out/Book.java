package org.uctp.exchange.out;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A timetable as an XLSX workbook: an index, the list of meetings, and a sheet for each grid. */
final class Book {
    static final int MOST_STUDENTS = 500;

    private static final String LIST = "Meetings";
    private static final int NARROWEST_COLUMN = 11;
    private static final int WIDEST_COLUMN = 50;
    private static final int INDEX_WIDTH = 70;

    private Book() {}

    static void write(Selection selection, OutputStream out) throws IOException {
        Roster roster = Roster.of(selection.problem(), selection.only(), MOST_STUDENTS);
        Map<Owner, String> names = SheetNames.of(roster.owners());
        Workbook book = new Workbook(out, "UCTP", null);
        if (selection.only().isEmpty()) {
            index(new Sheet(book.newWorksheet("Index")), selection, roster, names);
            list(new Sheet(book.newWorksheet(LIST)), selection);
        }
        for (Owner owner : roster.owners()) {
            new GridSheet(new Sheet(book.newWorksheet(names.get(owner))), selection, owner).write();
        }
        if (selection.only().isPresent()) {
            list(new Sheet(book.newWorksheet(LIST)), selection);
        }
        book.finish();
    }

    private static void index(Sheet sheet, Selection selection, Roster roster, Map<Owner, String> names)
            throws IOException {
        Worksheet cells = sheet.cells();
        cells.hideGridLines();
        cells.width(0, NARROWEST_COLUMN);
        cells.width(1, INDEX_WIDTH);
        int row =
                sheet.heading(Sheet.directed(selection.title()), selection.dates(), 2, NARROWEST_COLUMN + INDEX_WIDTH);
        sheet.link(row++, 1, "All meetings", LIST);
        for (Owner owner : roster.owners()) {
            sheet.text(row, 0, owner.kind().heading()).set();
            sheet.fit(row, Sheet.lines(owner.name(), INDEX_WIDTH));
            sheet.link(row++, 1, owner.name(), names.get(owner));
        }
        if (roster.note().isPresent()) {
            sheet.line(row + 1, roster.note().get(), 2, NARROWEST_COLUMN + INDEX_WIDTH);
        }
        sheet.finish("portrait");
    }

    private static void list(Sheet sheet, Selection selection) throws IOException {
        List<List<?>> rows = MeetingList.of(selection);
        Worksheet cells = sheet.cells();
        int columns = rows.get(0).size();
        for (int column = 0; column < columns; column++) {
            int width = NARROWEST_COLUMN;
            sheet.header(0, column, rows.get(0).get(column).toString()).set();
            for (int row = 1; row < rows.size(); row++) {
                Object value = rows.get(row).get(column);
                if (value instanceof Integer number) {
                    cells.value(row, column, number);
                    cells.style(row, column)
                            .verticalAlignment("top")
                            .horizontalAlignment("left")
                            .set();
                } else {
                    sheet.text(row, column, value.toString())
                            .horizontalAlignment("left")
                            .set();
                }
                width = Math.max(width, value.toString().length() + 2);
            }
            cells.width(column, Math.min(width, WIDEST_COLUMN));
        }
        for (int row = 0; row < rows.size(); row++) {
            sheet.fit(
                    row,
                    rows.get(row).stream()
                            .mapToInt(value -> Sheet.lines(value.toString(), WIDEST_COLUMN))
                            .max()
                            .orElseThrow());
        }
        cells.freezePane(0, 1);
        cells.repeatRows(0);
        cells.setAutoFilter(0, 0, rows.size() - 1, columns - 1);
        sheet.finish("landscape");
    }
}
