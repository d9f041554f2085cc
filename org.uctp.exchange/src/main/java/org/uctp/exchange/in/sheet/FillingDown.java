package org.uctp.exchange.in.sheet;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Goes down a sheet, and gives each row the text of the merged cells that reach into it from above. */
final class FillingDown {
    private record Text(String typed, int lastRow) {}

    private final List<Merge> merges;
    private final Map<Integer, Text> byColumn = new HashMap<>();
    private int next;

    /** The merges are in order, from the top. */
    FillingDown(List<Merge> merges) {
        this.merges = merges;
    }

    /** Takes the rows that hold anything, in order. */
    Row fill(Row row) {
        if (merges.isEmpty()) {
            return row;
        }
        byColumn.values().removeIf(text -> text.lastRow() < row.number());
        Row filled = byColumn.isEmpty() ? row : withTextsFromAbove(row);
        while (next < merges.size() && merges.get(next).firstRow() <= row.number()) {
            Merge merge = merges.get(next++);
            if (merge.firstRow() == row.number() && !row.cell(merge.column()).isEmpty()) {
                byColumn.put(merge.column(), new Text(row.typed().get(merge.column()), merge.lastRow()));
            }
        }
        return filled;
    }

    private Row withTextsFromAbove(Row row) {
        int own = row.typed().size();
        String[] cells = new String[Math.max(own, Collections.max(byColumn.keySet()) + 1)];
        Arrays.setAll(cells, column -> column < own ? row.typed().get(column) : "");
        byColumn.forEach((column, text) -> cells[column] = text.typed());
        return Row.of(row.number(), cells);
    }
}
