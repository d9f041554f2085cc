package org.uctp.solver.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.HardRule;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Week;

/** Says in words why a meeting cannot have a time or a room, whatever the other meetings do. */
public final class Restrictions {
    private final Problem problem;
    private final Week week;
    private final Meeting meeting;
    private final Course course;
    private final List<Attendee> sometimesUnavailable;

    /**
     * One reason.
     *
     * @param rule the rule that would be broken
     * @param text a clause such as {@code lecturer L1 is unavailable}
     * @param attendee who is unavailable, if that is the reason
     */
    public record Reason(HardRule rule, String text, Optional<Attendee> attendee) {
        Reason(HardRule rule, String text) {
            this(rule, text, Optional.empty());
        }
    }

    /** The restrictions on one meeting. */
    public Restrictions(Problem problem, Meeting meeting) {
        this.problem = problem;
        this.meeting = meeting;
        week = problem.week();
        course = meeting.course();
        sometimesUnavailable = problem.attendeesOf(course).stream()
                .filter(attendee -> !attendee.unavailable().isEmpty())
                .toList();
    }

    /** What speaks against starting in the slot. */
    public List<Reason> againstTime(int slot) {
        List<Reason> reasons = new ArrayList<>();
        List<Integer> span = week.span(slot, meeting.length());
        if (!week.holds(slot, meeting.length())) {
            String obstacle = span.size() < meeting.length() ? "run past the end of the day" : "span a break";
            reasons.add(new Reason(HardRule.UNBROKEN, "its " + meeting.length() + " periods would " + obstacle));
        }
        if (!Collections.disjoint(course.unavailable(), span)) {
            reasons.add(new Reason(HardRule.AVAILABLE, "course " + Names.quote(course.name()) + " is unavailable"));
        }
        for (Attendee attendee : sometimesUnavailable) {
            if (!Collections.disjoint(attendee.unavailable(), span)) {
                reasons.add(
                        new Reason(HardRule.AVAILABLE, attendee.label() + " is unavailable", Optional.of(attendee)));
            }
        }
        for (Pin pin : problem.pinsOf(meeting)) {
            if (pin.slot().orElse(slot) != slot) {
                String pinned = week.slotName(pin.slot().getAsInt());
                reasons.add(new Reason(HardRule.PINNED, "it is pinned at " + pinned));
            }
        }
        return reasons;
    }

    /** What speaks against the room at any time. */
    public List<Reason> againstRoom(Room room) {
        List<Reason> reasons = new ArrayList<>();
        if (course.online()) {
            reasons.add(new Reason(HardRule.ROOM_FITS, "it is online, and takes no room"));
        } else if (!problem.fits(course, room)) {
            reasons.add(new Reason(HardRule.ROOM_FITS, Names.quote(room.name()) + " " + Names.join(shortfalls(room))));
        }
        for (Pin pin : problem.pinsOf(meeting)) {
            pin.room()
                    .filter(pinned -> !pinned.equals(room.name()))
                    .ifPresent(pinned ->
                            reasons.add(new Reason(HardRule.PINNED, "it is pinned in " + Names.quote(pinned))));
        }
        return reasons;
    }

    /** What speaks against the room when starting in the slot, beyond {@link #againstRoom(Room)}. */
    public Optional<Reason> againstRoomAt(Room room, int slot) {
        return Collections.disjoint(room.unavailable(), week.span(slot, meeting.length()))
                ? Optional.empty()
                : Optional.of(new Reason(HardRule.AVAILABLE, "room " + Names.quote(room.name()) + " is unavailable"));
    }

    private List<String> shortfalls(Room room) {
        List<String> shortfalls = new ArrayList<>();
        if (room.seats() < problem.seatsNeeded(course)) {
            shortfalls.add("seats " + room.seats() + " of the " + problem.seatsNeeded(course) + " needed");
        }
        List<String> lacking = new ArrayList<>(course.needs());
        lacking.removeAll(room.features());
        if (!lacking.isEmpty()) {
            shortfalls.add("lacks " + Names.list(lacking));
        }
        if (!course.rooms().isEmpty() && !course.rooms().contains(room.name())) {
            shortfalls.add("is not among the course's rooms");
        }
        return shortfalls;
    }
}
