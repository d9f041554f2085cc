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
    private final Fingerprints students = new Fingerprints();

    private Headcount() {}

    /** Reports the student who is one too many. Other faults are left to the real reading. */
    static int of(List<Table> tables, Messages messages) {
        Headcount count = new Headcount();
        Messages trial = new Messages();
        for (Table table : tables) {
            if (EnrolmentRows.ticksStudents(table)) {
                try {
                    count.addAll(table.headersOf(Meaning.TICKS));
                } catch (BadCell fault) {
                    trial.add(fault);
                }
            }
            ColumnCells.read(table, Meaning.STUDENT, trial, count::add);
            ColumnCells.read(table, Meaning.STUDENTS, trial, list -> count.addAll(list.items()));
        }
        trial.excess().ifPresent(messages::add);
        return count.students.size();
    }

    private void addAll(List<Cell> several) throws BadCell {
        for (Cell student : several) {
            add(student);
        }
    }

    private void add(Cell student) throws BadCell {
        if (students.add(student.name()) && students.size() > Size.STUDENTS.most()) {
            throw new BadCell(student, Size.STUDENTS, students.size());
        }
    }
}
