package org.uctp.exchange.in.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.uctp.dsl.files.BadFileException;
import org.uctp.exchange.in.sheet.Row;
import org.uctp.exchange.in.sheet.Skim;

/** Goes through a table's rows of data. It accounts for each row and cell that it does not pass on. */
public final class Entries {
    /** Makes something of a row. */
    @FunctionalInterface
    public interface Reader {
        void read(Entry entry) throws BadCell;
    }

    private static final Pattern TOTAL = Pattern.compile("(grand )?totals?:?|sum:?|summe:?", Pattern.CASE_INSENSITIVE);

    private final Table table;
    private final Messages messages;
    private final Reader reader;
    private final List<String> header;
    private final int firstHeadless;
    private final int headerEnd;
    private final boolean coursesRunOn;
    private final Set<Integer> headless = new HashSet<>();
    /** A row waits for the next, since the last one may be a sum. */
    private Row waiting;

    private int count;

    private Entries(Table table, Messages messages, Reader reader) {
        this.table = table;
        this.messages = messages;
        this.reader = reader;
        header = table.header().cells().subList(0, Headers.reach(table.header()));
        firstHeadless = header.contains("") ? header.indexOf("") : header.size();
        headerEnd = table.sheet().lastRowMergedWith(table.headerRow());
        coursesRunOn = letsCoursesRunOn(table);
    }

    /** Gives the reader each row of data, and returns how many there are. Every fault becomes a message. */
    public static int read(Table table, Messages messages, Reader reader) {
        return read(table, Skim.NONE, messages, reader);
    }

    /** The same for the rows that are not skimmed. */
    static int read(Table table, Skim skim, Messages messages, Reader reader) {
        Entries entries = new Entries(table, messages, reader);
        try {
            table.sheet().read(skim, entries::take);
            entries.finish();
        } catch (BadFileException fault) {
            messages.add(table, fault);
        }
        return entries.count;
    }

    /** Under {@code student,courses}, a row may go on with a course in each further cell. */
    private static boolean letsCoursesRunOn(Table table) {
        int last = Headers.reach(table.header()) - 1;
        List<Integer> ignored = table.columnsOf(Meaning.IGNORED);
        return last >= 0
                && table.meanings().get(last) == Meaning.COURSES
                && ignored.size() == table.meanings().size() - last - 1
                && (ignored.isEmpty() || ignored.get(0) > last);
    }

    private boolean take(Row row) {
        if (row.number() == table.headerRow() && !row.equals(table.header())) {
            messages.error(table.name(), "it has changed since it was opened; open it again");
            return false;
        }
        if (row.number() > table.headerRow() && !repeatsHeader(row)) {
            if (waiting != null) {
                pass(waiting);
                refuseSecondTable(row);
            }
            waiting = row;
        }
        return !messages.hasEnded();
    }

    private void finish() {
        if (waiting == null || messages.hasEnded()) {
            return;
        }
        String first = waiting.cells().stream()
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
        boolean isSum =
                TOTAL.matcher(first).matches() || waiting.cells().stream().anyMatch("Total"::equalsIgnoreCase);
        if (count > 0 && isSum && table.kind() != TableKind.TIMETABLE) {
            messages.warn(table.cell(waiting, 0), "this last row is taken for a total, and left out");
        } else {
            pass(waiting);
        }
    }

    /** As where files were joined, or a header is printed on each page. */
    private boolean repeatsHeader(Row row) {
        for (int column = 0; column < header.size(); column++) {
            if (!header.get(column).equalsIgnoreCase(row.cell(column))) {
                return false;
            }
        }
        return header.size() > 1 && Headers.reach(row) == header.size();
    }

    private void refuseSecondTable(Row row) {
        if (row.number() > waiting.number() + 1 && row.filled() > 1 && Headers.known(row) == row.filled()) {
            messages.add(new BadCell(
                    table.cell(row, 0), "another table seems to start here; give each its own file or sheet"));
        }
    }

    private void pass(Row row) {
        count++;
        try {
            if (row.number() <= headerEnd) {
                throw new BadCell(table.cell(row, 0), "the headers go on in this row; put them all in one row");
            }
            checkColumns(row);
            reader.read(new Entry(table, row, coursesRunOn));
        } catch (BadCell fault) {
            messages.add(fault);
        }
    }

    private void checkColumns(Row row) throws BadCell {
        for (int column = firstHeadless; column < row.cells().size(); column++) {
            boolean headed = column < header.size() ? !header.get(column).isEmpty() : coursesRunOn;
            if (headed || row.cell(column).isEmpty()) {
                continue;
            }
            boolean meant = column < table.meanings().size() && table.meanings().get(column) != Meaning.IGNORED;
            if (meant || table.headerRow() == 0) {
                continue;
            }
            int width = table.header().cells().size();
            if (column >= width && !table.sheet().isInWorkbook()) {
                throw new BadCell(
                        table.cell(row, column),
                        "this row has " + Headers.reach(row) + " cells, but the header has " + width
                                + "; put double quotes around a cell that holds the separator");
            }
            if (headless.add(column)) {
                messages.warn(
                        table.cell(row, column),
                        "this column has no header, so it is left out, with " + Cell.show(row.cell(column)));
            }
        }
    }
}
