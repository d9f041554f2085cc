package org.uctp.exchange.in.problem;

import java.util.List;
import org.uctp.dsl.document.Size;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Entries;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Messages;
import org.uctp.exchange.in.table.Table;

/** Counts the students that tables name, quickly and before any memory is taken for them. */
final class Headcount {
    private Headcount() {}

    /** Reports the student who is one too many. Other faults are left to the real reading. */
    static int of(List<Table> tables, Messages messages) {
        Fingerprints students = new Fingerprints();
        Messages trial = new Messages();
        for (Table table : tables) {
            if (!trial.hasEnded() && (table.has(Meaning.STUDENT) || table.has(Meaning.STUDENTS))) {
                Entries.read(table, trial, entry -> {
                    for (Cell student : EnrolmentRows.students(table, entry)) {
                        if (students.add(student.text()) && students.size() > Size.STUDENTS.most()) {
                            throw new BadCell(student, Size.STUDENTS, students.size());
                        }
                    }
                });
            }
        }
        trial.excess().ifPresent(messages::add);
        return students.size();
    }
}
