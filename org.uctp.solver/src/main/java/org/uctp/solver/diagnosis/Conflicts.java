package org.uctp.solver.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.HardRule;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Week;

/** Says in words why one meeting cannot start in a slot, given the time of another. Rooms are left aside. */
final class Conflicts {
    private static final int MOST_NAMED = 2;

    private final Week week;
    private final Meeting meeting;
    private final Course course;
    /** By course: those of this meeting's attendees who go there too, and must not be in two places at once. */
    private final Map<String, List<Attendee>> shared = new HashMap<>();

    Conflicts(Problem problem, Meeting meeting) {
        this.meeting = meeting;
        week = problem.week();
        course = meeting.course();
        for (Attendee attendee : problem.attendeesOf(course)) {
            if (problem.rules().forbidsClashesOf(attendee)) {
                for (String other : attendee.courses()) {
                    shared.computeIfAbsent(other, none -> new ArrayList<>()).add(attendee);
                }
            }
        }
    }

    /** Whether the other meeting's time can matter at all. */
    boolean concern(Meeting other) {
        return other.index() != meeting.index()
                && (isSibling(other) || shared.containsKey(other.course().name()) || follows(other) || precedes(other));
    }

    /** What is wrong with starting in the slot while the other meeting starts in its own. */
    Optional<Obstacle> with(int slot, Meeting other, int otherSlot) {
        boolean overlap = overlaps(slot, other, otherSlot);
        if (overlap && isSibling(other)) {
            return obstacle(HardRule.NO_CLASH, "it would overlap " + other.label(), other);
        }
        if (overlap && shared.containsKey(other.course().name())) {
            List<String> who = shared.get(other.course().name()).stream()
                    .map(Attendee::label)
                    .toList();
            String verb = who.size() == 1 ? " is" : " are";
            return obstacle(HardRule.NO_CLASH, Names.join(who, MOST_NAMED) + verb + " in " + other.label(), other);
        }
        if (isSibling(other) && course.onDifferentDays() && week.day(slot) == week.day(otherSlot)) {
            return obstacle(HardRule.DIFFERENT_DAYS, other.label() + " is on the same day", other);
        }
        if (follows(other) && (overlap || slot < otherSlot)) {
            return obstacle(
                    HardRule.IN_ORDER, "it must follow " + other.label() + " at " + week.slotName(otherSlot), other);
        }
        if (precedes(other) && (overlap || slot > otherSlot)) {
            return obstacle(
                    HardRule.IN_ORDER, "it must precede " + other.label() + " at " + week.slotName(otherSlot), other);
        }
        return Optional.empty();
    }

    /** Whether the two meetings would share a slot. */
    boolean overlaps(int slot, Meeting other, int otherSlot) {
        return week.day(slot) == week.day(otherSlot)
                && slot < otherSlot + other.length()
                && otherSlot < slot + meeting.length();
    }

    private boolean isSibling(Meeting other) {
        return other.course().name().equals(course.name());
    }

    private boolean follows(Meeting other) {
        return course.after().contains(other.course().name());
    }

    private boolean precedes(Meeting other) {
        return other.course().after().contains(course.name());
    }

    private static Optional<Obstacle> obstacle(HardRule rule, String message, Meeting other) {
        return Optional.of(new Obstacle(rule, message, List.of(other)));
    }
}
