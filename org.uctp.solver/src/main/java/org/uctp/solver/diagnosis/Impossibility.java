package org.uctp.solver.diagnosis;

import java.util.List;

/**
 * A proof that no timetable places every meeting.
 *
 * @param kind the kind of proof
 * @param subjects where to report it; never empty
 * @param message the proof in words, with its numbers
 */
public record Impossibility(Kind kind, List<Subject> subjects, String message) {
    /** Copies the list. */
    public Impossibility {
        subjects = List.copyOf(subjects);
    }

    /** The kinds of proof. */
    public enum Kind {
        /** No room has the seats and features that a course needs. */
        NO_ROOM_FITS,
        /** A meeting is longer than any stretch open to it. */
        NO_TIME_FITS,
        /** A course has more periods to hold than are open to it. */
        COURSE_OVERLOADED,
        /** A student, group or lecturer has more periods to attend than are open. */
        ATTENDEE_OVERLOADED,
        /** Some rooms have more periods to hold than they are open. */
        ROOMS_OVERLOADED,
        /** Courses that clash pairwise need more slots than are open to them. */
        TOO_MANY_CLASHES,
        /** A course has more meetings on different days than days. */
        TOO_FEW_DAYS,
        /** Courses must follow each other in a circle. */
        ORDER_CYCLE,
        /** Courses that must follow each other do not fit in the week. */
        ORDER_TOO_LONG,
        /** A pin contradicts another pin or a hard rule. */
        PIN_CONFLICT
    }
}
