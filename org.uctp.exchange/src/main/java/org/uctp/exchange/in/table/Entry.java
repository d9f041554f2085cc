package org.uctp.exchange.in.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.exchange.FormulaGuard;
import org.uctp.exchange.in.sheet.Row;

/** A row of data, whose cells are found by their meanings. */
public final class Entry {
    private final Table table;
    private final Row row;
    private final boolean coursesRunOn;

    Entry(Table table, Row row, boolean coursesRunOn) {
        this.table = table;
        this.row = row;
        this.coursesRunOn = coursesRunOn;
    }

    /** The cell that names something, unless it is empty. Any text can be a name, {@code none} too. */
    public Optional<Cell> subject(Meaning meaning) {
        List<Integer> columns = table.columnsOf(meaning);
        return columns.isEmpty() || row.cell(columns.get(0)).isEmpty()
                ? Optional.empty()
                : Optional.of(table.cell(row, columns.get(0)));
    }

    /** As {@link #subject}, for a cell that must not be empty. */
    public Cell require(Meaning meaning, String what) throws BadCell {
        Optional<Cell> cell = subject(meaning);
        if (cell.isEmpty()) {
            throw new BadCell(
                    at(meaning), "this row has no " + what + "; fill that in, even if it is the same as above");
        }
        return cell.get();
    }

    /** The cell, unless it is {@linkplain Cell#isBlank() blank}. */
    public Optional<Cell> cell(Meaning meaning) {
        return subject(meaning).filter(cell -> !cell.isBlank());
    }

    /** The cells with a meaning that are not empty. */
    public List<Cell> cells(Meaning meaning) {
        List<Cell> cells = new ArrayList<>();
        for (int column : table.columnsOf(meaning)) {
            if (!row.cell(column).isEmpty()) {
                cells.add(table.cell(row, column));
            }
        }
        if (meaning == Meaning.COURSES && coursesRunOn) {
            for (int column = Headers.reach(table.header());
                    column < row.cells().size();
                    column++) {
                if (!row.cell(column).isEmpty()) {
                    cells.add(table.cell(row, column));
                }
            }
        }
        return cells;
    }

    /** The headers above its ticks, each in its tick's place. */
    public List<Cell> ticked() throws BadCell {
        List<Cell> ticked = new ArrayList<>();
        for (Cell cell : cells(Meaning.TICKS)) {
            if (cell.isTicked()) {
                ticked.add(cell.with(cell.header()));
            }
        }
        return ticked;
    }

    /** Where the cell with this meaning is, or else where the row starts. */
    public Cell at(Meaning meaning) {
        return table.cell(row, table.has(meaning) ? table.columnsOf(meaning).get(0) : 0);
    }

    /** A cell with all its spaces, and without the apostrophe that an exported CSV file puts before a formula. */
    public String typed(Meaning meaning) {
        int column = table.has(meaning)
                ? table.columnsOf(meaning).get(0)
                : row.typed().size();
        String typed = column < row.typed().size() ? row.typed().get(column) : "";
        return table.sheet().isInWorkbook() ? typed : FormulaGuard.unguard(typed);
    }

    /** Its cells as one text, which a repeated row shares. */
    public String content() {
        return String.join("\t", row.cells().subList(0, Headers.reach(row)));
    }
}
