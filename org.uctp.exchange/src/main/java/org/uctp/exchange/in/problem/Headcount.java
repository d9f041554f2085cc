package org.uctp.exchange.in.problem;

import java.util.List;
import org.uctp.dsl.document.Size;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.ColumnCells;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Messages;
import org.uctp.exchange.in.table.Table;

/** Counts the students that tables name, quickly and before any memory is taken for them. */
final class Headcount {
    private static final int BATCH = 64;

    private final Fingerprints students = new Fingerprints();
    private final Messages trial = new Messages();

    // The students who have been read, but not looked up yet.
    private final Cell[] cells = new Cell[BATCH];
    private final long[] names = new long[BATCH];
    private int waiting;

    private Headcount() {}

    /** Reports the student who is one too many. Other faults are left to the real reading. */
    static int of(List<Table> tables, Messages messages) {
        Headcount count = new Headcount();
        tables.forEach(count::read);
        count.lookUp();
        count.trial.excess().ifPresent(messages::add);
        return count.students.size();
    }

    private void read(Table table) {
        if (EnrolmentRows.ticksStudents(table)) {
            try {
                addAll(table.headersOf(Meaning.TICKS));
            } catch (BadCell fault) {
                trial.add(fault);
            }
        }
        ColumnCells.read(table, Meaning.STUDENT, trial, this::add);
        ColumnCells.read(table, Meaning.STUDENTS, trial, list -> addAll(list.items()));
    }

    private void addAll(List<Cell> several) throws BadCell {
        for (Cell student : several) {
            add(student);
        }
    }

    private void add(Cell student) throws BadCell {
        names[waiting] = Fingerprints.of(student.name());
        cells[waiting++] = student;
        if (waiting == BATCH) {
            lookUp();
        }
    }

    private void lookUp() {
        if (!students.surelyHas(names, waiting)) {
            for (int i = 0; i < waiting; i++) {
                if (students.add(names[i]) && students.size() == Size.STUDENTS.most() + 1) {
                    trial.add(new BadCell(cells[i], Size.STUDENTS, students.size()));
                }
            }
        }
        waiting = 0;
    }
}
