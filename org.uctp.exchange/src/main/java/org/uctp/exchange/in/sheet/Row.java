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
        return of(number, typed, typed.length);
    }

    /** A row of the first cells of an array, which may be used again. */
    static Row of(int number, String[] first, int width) {
        String[] typed = new String[width];
        String[] cells = new String[width];
        for (int i = 0; i < width; i++) {
            typed[i] = first[i];
            cells[i] = CellText.clean(first[i]);
        }
        return new Row(number, Arrays.asList(cells), Arrays.asList(typed));
    }

    /** The cell in a column, counted from 0; empty beyond the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isEmpty() {
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()) {
                return false;
            }
        }
        return true;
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
