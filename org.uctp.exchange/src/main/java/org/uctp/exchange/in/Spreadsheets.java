package org.uctp.exchange.in;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.files.BadFileException;
import org.uctp.exchange.in.problem.NewEnrolments;
import org.uctp.exchange.in.problem.NewProblem;
import org.uctp.exchange.in.sheet.Sheets;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Messages;
import org.uctp.exchange.in.table.Table;
import org.uctp.exchange.in.table.TableKind;

/**
 * The tables of some CSV files and workbooks, as they are understood, and what can be made of them. Immutable. It holds
 * only each table's first rows: {@link #toProblem} and {@link #into} read the files again.
 */
public final class Spreadsheets {
    private final List<Table> tables;

    private Spreadsheets(List<Table> tables) {
        this.tables = List.copyOf(tables);
    }

    /** Whether the file has the extension of a CSV file or a workbook. */
    public static boolean canRead(Path file) {
        return Sheets.canOpen(file);
    }

    /** Opens one file or more, and guesses what each table and column is. */
    public static Spreadsheets read(List<Path> sources) throws BadFileException {
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("there is no file to read");
        }
        List<Table> tables = new ArrayList<>();
        for (Path source : sources.stream().distinct().toList()) {
            tables.addAll(Table.allOf(source));
        }
        return new Spreadsheets(tables);
    }

    /** A table for each CSV file, and for each sheet that holds anything. */
    public List<Table> tables() {
        return tables;
    }

    /** See {@link Table#withKind}. */
    public Spreadsheets withKind(int table, TableKind kind) {
        return with(table, tables.get(table).withKind(kind));
    }

    /** See {@link Table#withHeaderRow}. */
    public Spreadsheets withHeaderRow(int table, int row) {
        return with(table, tables.get(table).withHeaderRow(row));
    }

    /** See {@link Table#withMeaning}. */
    public Spreadsheets withMeaning(int table, int column, Meaning meaning) {
        return with(table, tables.get(table).withMeaning(column, meaning));
    }

    /** A new problem, as formatted text. It is well-formed, but may be impossible. */
    public Outcome toProblem() {
        Messages messages = new Messages();
        NewProblem problem = new NewProblem(tables, messages);
        return new Outcome(problem.text(), List.of(), problem.summary(), messages.list());
    }

    /** A problem's text with these enrolments in place of its own. Its file's name is for messages. */
    public Outcome into(String file, String text) {
        Messages messages = new Messages();
        NewEnrolments enrolments = new NewEnrolments(tables, file, text, messages);
        Optional<List<Edit>> edits = enrolments.edits();
        return new Outcome(
                edits.map(all -> Edit.apply(text, all)),
                edits.orElse(List.of()),
                enrolments.summary(),
                messages.list());
    }

    private Spreadsheets with(int index, Table table) {
        List<Table> changed = new ArrayList<>(tables);
        changed.set(index, table);
        return new Spreadsheets(changed);
    }
}
