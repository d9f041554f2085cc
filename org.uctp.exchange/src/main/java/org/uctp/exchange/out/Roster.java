package org.uctp.exchange.out;

import java.util.List;
import java.util.Optional;
import org.uctp.solver.model.Problem;

/**
 * Who gets a grid in a file.
 *
 * @param note says who is left out, if anyone is
 */
record Roster(List<Owner> owners, Optional<String> note) {
    /** Everyone, but the students only if there are no more than so many: a file must stay small enough to open. */
    static Roster of(Problem problem, Optional<Owner> only, int mostStudents) {
        if (only.isPresent()) {
            return new Roster(List.of(only.get()), Optional.empty());
        }
        List<Owner> all = Owner.allOf(problem);
        List<Owner> others =
                all.stream().filter(owner -> owner.kind() != Owner.Kind.STUDENT).toList();
        int students = all.size() - others.size();
        if (students <= mostStudents) {
            return new Roster(all, Optional.empty());
        }
        return new Roster(
                others,
                Optional.of("The " + students + " students have no grids in this file, which holds those of at most "
                        + mostStudents + ". Each student's week can be exported on its own."));
    }
}
