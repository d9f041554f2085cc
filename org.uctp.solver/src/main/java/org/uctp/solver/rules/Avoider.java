package org.uctp.solver.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Problem;

/**
 * A course, lecturer or group that avoids some times. Each counts once, whatever a group's size.
 *
 * @param attendee who it is; empty for the course itself
 * @param slots the avoided slots
 */
public record Avoider(Optional<Attendee> attendee, Set<Integer> slots) {
    /** Those whose wishes bear on a course. */
    public static List<Avoider> of(Problem problem, Course course) {
        List<Avoider> avoiders = new ArrayList<>();
        if (!course.avoids().isEmpty()) {
            avoiders.add(new Avoider(Optional.empty(), course.avoids()));
        }
        for (Attendee attendee : problem.attendeesOf(course)) {
            if (!attendee.avoids().isEmpty()) {
                avoiders.add(new Avoider(Optional.of(attendee), attendee.avoids()));
            }
        }
        return avoiders;
    }

    /** The avoided ones among these slots. */
    public List<Integer> avoidedAmong(List<Integer> span) {
        return span.stream().filter(slots::contains).toList();
    }
}
