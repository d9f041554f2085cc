package org.uctp.exchange.in.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.uctp.exchange.in.sheet.Row;
import org.uctp.solver.model.Names;

/** Says what keeps a table from being read, and what of it is left out, before any row is looked at. */
public final class TableCheck {
    private static final int MOST_NAMED = 6;

    private final Table table;
    private final Messages messages;

    public TableCheck(Table table, Messages messages) {
        this.table = table;
        this.messages = messages;
    }

    /** Whether it is of a kind that can be read, and has the columns for that. */
    public boolean isReadable() {
        table.sheet().doubt().ifPresent(doubt -> messages.warn(table.name(), doubt));
        if (table.kind() == TableKind.IGNORED) {
            messages.warn(table.name(), table.sheet().isHidden() ? "it is hidden, and left out" : "it is left out");
            return false;
        }
        if (table.kind() == TableKind.UNKNOWN) {
            reportUnknown();
            return false;
        }
        try {
            requireColumns();
            requireNoTwins();
            return true;
        } catch (BadCell fault) {
            messages.add(fault);
            return false;
        }
    }

    /** Warns of the columns that have no meaning. */
    public void warnOfIgnoredColumns() {
        List<Cell> ignored = table.headersOf(Meaning.IGNORED).stream()
                .filter(cell -> !cell.text().isEmpty())
                .toList();
        if (!ignored.isEmpty()) {
            messages.warn(
                    ignored.get(0),
                    (ignored.size() == 1 ? "the column " : "the columns ")
                            + show(ignored.stream().map(Cell::text).toList())
                            + (ignored.size() == 1 ? " is" : " are") + " left out");
        }
    }

    /** Warns of the rows above the header that are as wide as its table, and so may be data. */
    public void warnOfRowsAbove() {
        for (Row row : rowsAbove()) {
            if (row.filled() > 1) {
                messages.warn(
                        table.cell(row, 0),
                        "this row is left out, as it is above the header in row " + table.headerRow());
            }
        }
    }

    /** The rows that come before the header, and are not empty. */
    public List<Row> rowsAbove() {
        return table.sheet().head().stream()
                .filter(row -> row.number() < table.headerRow())
                .toList();
    }

    private void reportUnknown() {
        String cause = "no row has headers that say what it lists, like room and seats, course and title, or student"
                + " and course" + found();
        if (table.sheet().isInWorkbook()) {
            messages.warn(table.name(), "it is left out: " + cause);
        } else {
            messages.add(new BadCell(table.headerOf(Meaning.IGNORED), cause + "; add or rename the headers"));
        }
    }

    private void requireColumns() throws BadCell {
        switch (table.kind()) {
            case ROOMS -> {
                require("room", Meaning.ROOM);
                require("seats", Meaning.SEATS);
            }
            case LECTURERS -> require("lecturer", Meaning.LECTURER);
            case COURSES -> require("course", Meaning.COURSE);
            case ENROLMENTS -> requireEnrolments();
            default -> {
                require("course", Meaning.COURSE);
                require("day", Meaning.DAY);
                require("period or start", Meaning.PERIOD, Meaning.START);
            }
        }
    }

    private void requireEnrolments() throws BadCell {
        if (!table.has(Meaning.COURSE) || !table.has(Meaning.TICKS)) {
            require("student or group", Meaning.STUDENT, Meaning.GROUP, Meaning.STUDENTS, Meaning.GROUPS);
        }
        if (table.has(Meaning.STUDENTS) || table.has(Meaning.GROUPS)) {
            require("course", Meaning.COURSE, Meaning.COURSES);
        } else if (!table.has(Meaning.SIZE)) {
            require("course or courses", Meaning.COURSE, Meaning.COURSES, Meaning.TICKS);
        }
    }

    private void require(String header, Meaning... any) throws BadCell {
        if (Arrays.stream(any).noneMatch(table::has)) {
            throw new BadCell(
                    table.cell(table.header(), 0),
                    "a table of "
                            + (table.kind() == TableKind.TIMETABLE
                                    ? "meetings"
                                    : lower(table.kind().label())) + " needs a column headed " + header + found()
                            + "; add it, or rename one");
        }
    }

    private void requireNoTwins() throws BadCell {
        for (Meaning meaning : table.kind().meanings()) {
            List<Cell> headers = table.headersOf(meaning);
            if (headers.size() > 1 && !meaning.isRepeatable()) {
                throw new BadCell(
                        headers.get(1),
                        "columns " + headers.get(0).column() + " and "
                                + headers.get(1).column() + " both give the " + lower(meaning.label())
                                + "; remove or rename one");
            }
        }
        for (Cell header : table.headersOf(Meaning.TICKS)) {
            if (header.text().isEmpty()) {
                throw new BadCell(header, "a column of ticks needs a header that names what is ticked");
            }
        }
    }

    private String found() {
        List<String> headers =
                table.headers().stream().filter(header -> !header.isEmpty()).toList();
        return headers.isEmpty() ? "" : " (row " + table.headerRow() + " has " + show(headers) + ")";
    }

    private static String show(List<String> headers) {
        return Names.join(headers.stream().map(Cell::show).toList(), MOST_NAMED);
    }

    private static String lower(String label) {
        return label.toLowerCase(Locale.ROOT);
    }
}
