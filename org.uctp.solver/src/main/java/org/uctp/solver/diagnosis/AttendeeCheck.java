package org.uctp.solver.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Problem;

/** Finds the students, groups and lecturers with more periods to attend than are open. */
final class AttendeeCheck {
    private final Inquiry inquiry;
    private final Problem problem;
    private final Map<String, Load> loads = new HashMap<>();

    AttendeeCheck(Inquiry inquiry) {
        this.inquiry = inquiry;
        problem = inquiry.problem;
    }

    void run() {
        problem.courses().forEach(course -> loads.put(course.name(), loadOf(course)));
        for (int index = 0; index < problem.attendees().size(); index++) {
            check(problem.attendees().get(index), new Subject(Subject.Type.ATTENDEE, index));
        }
    }

    private void check(Attendee attendee, Subject subject) {
        if (!problem.rules().forbidsClashesOf(attendee) || hasTimeToSpare(attendee)) {
            return;
        }
        Shortage.ofSlots(inquiry.withStarts(problem.meetingsOf(attendee)), inquiry.domains::open)
                .filter(shortage -> !isOneCoursesFault(attendee, shortage.meetings()))
                .ifPresent(shortage -> report(attendee, subject, shortage));
    }

    private Load loadOf(Course course) {
        return Load.of(inquiry.withStarts(problem.meetingsOf(course.name())), inquiry.domains::open);
    }

    /** Nearly everyone has, which spares listing their meetings. */
    private boolean hasTimeToSpare(Attendee attendee) {
        Load load = Load.NONE;
        for (String course : attendee.courses()) {
            load = load.plus(loads.get(course));
        }
        return load.surelyFits();
    }

    /** A course that is overloaded by itself is reported there, and not again at each of its students. */
    private static boolean isOneCoursesFault(Attendee attendee, List<Meeting> meetings) {
        return attendee.unavailable().isEmpty()
                && meetings.stream().map(Meeting::course).distinct().count() == 1;
    }

    private void report(Attendee attendee, Subject subject, Shortage shortage) {
        inquiry.markOverloaded(shortage.meetings());
        String verb = attendee.kind() == Attendee.Kind.LECTURER ? "teach" : "attend";
        String message = attendee.label() + " has " + shortage.needed() + " periods to " + verb + ", "
                + shortage.available() + " available" + inquiry.times(shortage.resources()) + ": "
                + Inquiry.courseNames(shortage.meetings()) + "; drop a course or open more time";
        inquiry.report(Impossibility.Kind.ATTENDEE_OVERLOADED, List.of(subject), shortage.meetings(), message);
    }
}
