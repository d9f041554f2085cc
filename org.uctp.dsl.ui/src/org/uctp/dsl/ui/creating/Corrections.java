package org.uctp.dsl.ui.creating;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.uctp.exchange.in.Spreadsheets;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Table;

/** Keeps what the user has corrected when the files are read again, wherever a table still has the same headers. */
final class Corrections {
    /** By name. Written on the UI thread, and read in the background. */
    private final Map<String, Table> corrected = new ConcurrentHashMap<>();

    void note(Spreadsheets before, Spreadsheets after) {
        after.tables().stream()
                .filter(table -> !before.tables().contains(table))
                .forEach(table -> corrected.put(table.name(), table));
    }

    Spreadsheets applyTo(Spreadsheets read) {
        Spreadsheets carried = read;
        for (int index = 0; index < read.tables().size(); index++) {
            Table earlier = corrected.get(read.tables().get(index).name());
            carried = earlier == null ? carried : carry(earlier, carried, index);
        }
        return carried;
    }

    private static Spreadsheets carry(Table earlier, Spreadsheets read, int index) {
        Spreadsheets carried = read.withHeaderRow(index, earlier.headerRow()).withKind(index, earlier.kind());
        if (!carried.tables().get(index).headers().equals(earlier.headers())) {
            return read;
        }
        for (int column = 0; column < earlier.meanings().size(); column++) {
            Meaning meaning = earlier.meanings().get(column);
            if (carried.tables().get(index).meanings().get(column) != meaning) {
                carried = carried.withMeaning(index, column, meaning);
            }
        }
        return carried;
    }
}
