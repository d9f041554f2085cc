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
    private final Fingerprints students = new Fingerprints();
    private final Messages trial = new Messages();

    private Headcount() {}

    /** Reports the student who is one too many. Other faults are left to the real reading. */
    static int of(List<Table> tables, Messages messages) {
        Headcount count = new Headcount();
        for (Table table : tables) {
            if (!count.trial.hasEnded()) {
                count.add(table);
            }
        }
        count.trial.excess().ifPresent(messages::add);
        return count.students.size();
    }

    private void add(Table table) {
        Entries.Reader reader = entry -> {
            for (Cell student : EnrolmentRows.students(table, entry)) {
                if (students.add(student.text()) && students.size() > Size.STUDENTS.most()) {
                    throw new BadCell(student, Size.STUDENTS, students.size());
                }
            }
        };
        if (table.has(Meaning.STUDENTS)) {
            Entries.read(table, trial, reader);
        } else if (table.has(Meaning.STUDENT)) {
            Entries.skim(table, Meaning.STUDENT, this::admits, trial, reader);
        }
    }

    /** One too many is left to the reader, since the row may turn out to be a total. */
    private boolean admits(String student) {
        if (students.size() == Size.STUDENTS.most()) {
            return students.has(student);
        }
        students.add(student);
        return true;
    }
}
