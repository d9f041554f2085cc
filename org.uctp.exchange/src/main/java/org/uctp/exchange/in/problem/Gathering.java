package org.uctp.exchange.in.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Entries;
import org.uctp.exchange.in.table.Entry;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Messages;
import org.uctp.exchange.in.table.Table;
import org.uctp.exchange.in.table.TableCheck;
import org.uctp.exchange.in.table.TableKind;
import org.uctp.solver.model.Names;

/** Reads tables into a draft, those that declare names before those that use them, and accounts for their rows. */
final class Gathering {
    /** So many fit in little memory, whatever they take. */
    private static final int FEW_STUDENTS = 10_000;

    private final Draft draft;
    private final Set<String> knownCourses;
    private final Messages messages;
    private final DeclarationRows declarations;
    private final EnrolmentRows enrolments;
    private final List<String> accounts = new ArrayList<>();
    private int listedCourses;

    /** The known courses are those of an existing problem. */
    Gathering(Messages messages, Set<String> knownCourses) {
        this(messages, knownCourses, Draft.keepingStudents());
    }

    private Gathering(Messages messages, Set<String> knownCourses, Draft draft) {
        this.messages = messages;
        this.knownCourses = knownCourses;
        this.draft = draft;
        declarations = new DeclarationRows(draft, messages);
        enrolments = new EnrolmentRows(draft, messages, knownCourses);
    }

    Draft read(List<Table> tables) {
        List<Table> readable = tables.stream()
                .filter(this::isReadable)
                .sorted(Comparator.comparing(Table::kind))
                .toList();
        int students = Headcount.of(readable, messages);
        if (students > FEW_STUDENTS && !messages.hasEnded()) {
            refuseExcess(readable, students);
        }
        readAll(readable);
        long idle = draft.students().values().stream().filter(Set::isEmpty).count();
        if (idle > 0) {
            accounts.add(Names.count(idle, "student") + (idle == 1 ? " takes" : " take") + " no course.");
        }
        return draft;
    }

    /** Links the names that courses' rows use. */
    void resolve() {
        declarations.resolve();
    }

    /** A line for each table, on what became of its rows. */
    List<String> accounts() {
        return accounts;
    }

    /** How many of the draft's first courses come from tables of courses. */
    int listedCourses() {
        return listedCourses;
    }

    private boolean isReadable(Table table) {
        if (table.kind() == TableKind.TIMETABLE) {
            messages.warn(table.name(), "it is left out: it is a timetable, which you can check or solve from");
            return false;
        }
        return new TableCheck(table, messages).isReadable();
    }

    /** Goes through the tables without keeping the students, who could fill the memory before a limit is reached. */
    private void refuseExcess(List<Table> tables, int students) {
        Messages trial = new Messages();
        new Gathering(trial, knownCourses, Draft.besides(students)).readAll(tables);
        trial.excess().ifPresent(messages::add);
    }

    private void readAll(List<Table> tables) {
        for (Table table : tables) {
            if (!messages.hasEnded()) {
                read(table);
            }
        }
    }

    private void read(Table table) {
        TableCheck check = new TableCheck(table, messages);
        check.warnOfRowsAbove();
        check.warnOfIgnoredColumns();
        if (table.kind() == TableKind.ENROLMENTS) {
            try {
                enrolments.readHeader(table);
            } catch (BadCell fault) {
                messages.add(fault);
            }
        }
        if (!draft.keepsStudents() && EnrolmentRows.namesNoGroups(table)) {
            enrolments.readCourses(table);
        } else {
            readRows(table, check);
        }
    }

    private void readRows(Table table, TableCheck check) {
        Fingerprints different = new Fingerprints();
        int rows = Entries.read(
                table,
                messages,
                entry -> read(table, entry, draft.keepsStudents() && different.add(Fingerprints.of(entry.content()))));
        if (table.kind() == TableKind.COURSES) {
            listedCourses = draft.all(NameKind.COURSE).size();
        }
        if (rows == 0 && !messages.hasErrors()) {
            messages.warn(table.name(), "it has no rows below its header");
        }
        accounts.add(
                account(table, rows, rows - different.size(), check.rowsAbove().size()));
    }

    private void read(Table table, Entry entry, boolean isNew) throws BadCell {
        if (table.kind() == TableKind.ENROLMENTS) {
            enrolments.read(table, entry);
            return;
        }
        Declaration declared =
                switch (table.kind()) {
                    case ROOMS -> declarations.room(entry);
                    case LECTURERS -> declarations.lecturer(entry);
                    default -> declarations.course(entry);
                };
        Cell here = entry.at(Meaning.IGNORED);
        boolean isFirst = declared.origin().row() == here.row()
                && declared.origin().source().equals(here.source());
        if (table.has(Meaning.STUDENTS) || table.has(Meaning.GROUPS)) {
            enrolments.enrol(table, entry, List.of(declared.name()));
        } else if (isNew && !isFirst) {
            messages.warn(
                    new Cell(here.source(), here.row(), 1, "", ""),
                    declared.label() + " is in " + declared.origin().placeFrom(here) + " too; both rows count for it");
        }
    }

    private static String account(Table table, int rows, int repeated, int above) {
        return table.name() + ": " + Names.count(rows, "row") + " of "
                + table.kind().label().toLowerCase(Locale.ROOT)
                + (repeated == 0 ? "" : ", " + repeated + " of them repeated")
                + (above == 0 ? "" : ", after " + Names.count(above, "row") + " above the header");
    }
}
