package org.uctp.exchange.in.table;

import java.util.List;
import org.uctp.exchange.in.sheet.Skim;

/**
 * Goes through the cells of a table that have one meaning, for counting. It is several times faster than {@link Entries},
 * but may pass over a cell that repeats the one above, and over the faults of other cells.
 */
public final class ColumnCells {
    /** Makes something of a cell that is not empty. */
    @FunctionalInterface
    public interface Reader {
        void read(Cell cell) throws BadCell;
    }

    private final Table table;
    private final Cell header;
    private final Messages messages;
    private final Reader reader;
    private String above = "";

    /** A cell waits for the next, since the last row may be a sum. Null if none does. */
    private Cell waiting;

    private ColumnCells(Table table, Meaning meaning, Messages messages, Reader reader) {
        this.table = table;
        header = table.headerOf(meaning);
        this.messages = messages;
        this.reader = reader;
    }

    /** Every fault becomes a message. */
    public static void read(Table table, Meaning meaning, Messages messages, Reader reader) {
        List<Integer> columns = table.columnsOf(meaning);
        if (columns.isEmpty() || messages.hasEnded()) {
            return;
        }
        ColumnCells cells = new ColumnCells(table, meaning, messages, reader);
        Skim skim = columns.size() == 1 ? new Skim(columns.get(0), width(table, meaning), cells::glance) : Skim.NONE;
        Entries.read(table, skim, messages, entry -> {
            cells.passWaiting();
            for (Cell cell : messages.hasEnded() ? List.<Cell>of() : entry.cells(meaning)) {
                reader.read(cell);
            }
        });
    }

    /** The cells of a wider row may be further courses. */
    private static int width(Table table, Meaning meaning) {
        return meaning == Meaning.COURSES ? Headers.reach(table.header()) : Integer.MAX_VALUE;
    }

    private boolean glance(int row, String text) {
        if (row > header.row() && !text.isEmpty()) {
            passWaiting();
            if (!text.equals(above) && !text.equalsIgnoreCase(header.text())) {
                waiting = new Cell(table.name(), row, header.column(), header.header(), text);
                above = text;
            }
        }
        return !messages.hasEnded();
    }

    private void passWaiting() {
        Cell cell = waiting;
        waiting = null;
        try {
            if (cell != null && !messages.hasEnded()) {
                reader.read(cell);
            }
        } catch (BadCell fault) {
            messages.add(fault);
        }
    }
}
