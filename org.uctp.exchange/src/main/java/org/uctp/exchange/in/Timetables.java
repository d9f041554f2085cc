package org.uctp.exchange.in;

import java.nio.file.Path;
import java.util.List;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.LoadedTimetable;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.exchange.in.sheet.Sheets;
import org.uctp.exchange.in.table.Table;
import org.uctp.exchange.in.table.TableKind;
import org.uctp.exchange.in.timetable.MeetingRows;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;

/** Reads a timetable in any format. */
public final class Timetables {
    private Timetables() {}

    /** Opens a {@code .timetable}, {@code .sln}, CSV or XLSX file against the problem as it is now. */
    public static LoadedTimetable read(Path file, Problem problem) throws BadFileException {
        if (!Sheets.canOpen(file)) {
            return TimetableFiles.read(file, problem);
        }
        List<Table> tables = Table.allOf(file);
        List<Table> timetables = timetables(tables);
        if (timetables.size() > 1) {
            throw new BadFileException(
                    file,
                    Names.join(timetables.stream().map(Table::name).toList(), 3)
                            + " are each a timetable; save the one that you mean as a CSV file");
        }
        // Any other table is read as one all the same, to say which column it lacks.
        Table table = timetables.isEmpty() ? tables.get(0).withKind(TableKind.TIMETABLE) : timetables.get(0);
        return MeetingRows.read(table, problem);
    }

    /** Whether the file is a spreadsheet with a timetable's headers. */
    public static boolean isTimetable(Path file) {
        try {
            return !timetables(Table.allOf(file)).isEmpty();
        } catch (BadFileException unreadable) {
            return false;
        }
    }

    private static List<Table> timetables(List<Table> tables) {
        return tables.stream()
                .filter(table -> table.kind() == TableKind.TIMETABLE)
                .toList();
    }
}
