package org.uctp.exchange.in.sheet;

import java.util.Arrays;
import java.util.List;

/**
 * A row of a sheet.
 *
 * @param number as a spreadsheet numbers it, from 1
 * @param cells its cells, {@linkplain CellText#clean clean}
 * @param typed its cells as they were saved
 */
public record Row(int number, List<String> cells, List<String> typed) {
    public static Row of(int number, String... typed) {
        String[] cells = new String[typed.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = CellText.clean(typed[i]);
        }
        return new Row(number, Arrays.asList(cells), Arrays.asList(typed));
    }

    /** The cell in a column, counted from 0; empty beyond the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** How many of its cells are not empty. */
    public int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }
}
