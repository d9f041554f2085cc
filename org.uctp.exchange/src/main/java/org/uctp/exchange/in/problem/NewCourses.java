package org.uctp.exchange.in.problem;

import java.util.Collection;
import java.util.Optional;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Messages;
import org.uctp.solver.model.Names;

/** Warns of courses that only enrolments name, since a misspelt course would hide its students' clashes. */
final class NewCourses {
    private final Lookalikes known = new Lookalikes();
    private boolean anyKnown;

    void know(String name) {
        known.add(name);
        anyKnown = true;
    }

    void know(Declaration course) {
        know(course.name());
        course.value(Meaning.TITLE).ifPresent(title -> known.alias(title, course.name()));
    }

    /** Where no course is known, all are new, and only those that look like another are worth a word. */
    void warnOf(Collection<Declaration> courses, Messages messages) {
        for (Declaration course : courses) {
            Optional<String> similar = known.add(course.name());
            if (anyKnown || similar.isPresent()) {
                messages.warn(
                        course.origin(),
                        course.label() + " is only in the enrolments, so it is declared, with one meeting"
                                + similar.map(name -> "; if it is " + Names.quote(name) + ", spell it so")
                                        .orElse(""));
            }
        }
    }
}
