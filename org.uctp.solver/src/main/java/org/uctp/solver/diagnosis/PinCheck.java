package org.uctp.solver.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.uctp.solver.model.HardRule;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.rules.Restrictions;
import org.uctp.solver.rules.Restrictions.Reason;

/** Finds pins that contradict a hard rule or each other, and reports each on both parties. */
final class PinCheck {
    private static final int NONE = -1;

    private final Inquiry inquiry;
    private final Problem problem;

    /** The first pin that fixes a meeting's time and the first that fixes its room, by position. */
    private static final class Fixed {
        final Meeting meeting;
        int timePin = NONE;
        int roomPin = NONE;
        int slot;
        Optional<Room> room = Optional.empty();

        Fixed(Meeting meeting) {
            this.meeting = meeting;
        }
    }

    PinCheck(Inquiry inquiry) {
        this.inquiry = inquiry;
        problem = inquiry.problem;
    }

    void run() {
        Map<Meeting, Fixed> byMeeting = new LinkedHashMap<>();
        for (int index = 0; index < problem.pins().size(); index++) {
            Pin pin = problem.pins().get(index);
            Fixed fixed = byMeeting.computeIfAbsent(problem.meetingOf(pin), Fixed::new);
            if (pin.slot().isPresent()) {
                fixTime(fixed, index, pin.slot().getAsInt());
            }
            if (pin.room().isPresent()) {
                fixRoom(fixed, index, problem.room(pin.room().get()).orElseThrow());
            }
        }
        List<Fixed> timed = new ArrayList<>();
        for (Fixed fixed : byMeeting.values()) {
            checkRestrictions(fixed);
            if (fixed.timePin != NONE) {
                checkAgainst(fixed, timed);
                timed.add(fixed);
            }
        }
    }

    private void fixTime(Fixed fixed, int pin, int slot) {
        if (fixed.timePin == NONE) {
            fixed.timePin = pin;
            fixed.slot = slot;
        } else if (fixed.slot != slot) {
            report(
                    fixed.meeting.label() + " is pinned both" + at(fixed.slot) + " and" + at(slot),
                    pin(fixed.timePin),
                    pin(pin));
        }
    }

    private void fixRoom(Fixed fixed, int pin, Room room) {
        if (fixed.room.isEmpty()) {
            fixed.roomPin = pin;
            fixed.room = Optional.of(room);
        } else if (!fixed.room.get().equals(room)) {
            report(
                    fixed.meeting.label() + " is pinned both" + in(fixed.room.get()) + " and" + in(room),
                    pin(fixed.roomPin),
                    pin(pin));
        }
    }

    private void checkRestrictions(Fixed fixed) {
        Restrictions restrictions = new Restrictions(problem, fixed.meeting);
        Subject course = inquiry.subject(fixed.meeting.course());
        String pinned = fixed.meeting.label() + " is pinned";
        if (fixed.timePin != NONE) {
            for (Reason reason : exceptPins(restrictions.againstTime(fixed.slot))) {
                Subject party = reason.attendee()
                        .map(attendee -> new Subject(
                                Subject.Type.ATTENDEE, problem.attendees().indexOf(attendee)))
                        .orElse(course);
                String then = reason.rule() == HardRule.AVAILABLE ? " then" : "";
                report(pinned + at(fixed.slot) + ", but " + reason.text() + then, pin(fixed.timePin), party);
            }
        }
        fixed.room.ifPresent(room -> {
            for (Reason reason : exceptPins(restrictions.againstRoom(room))) {
                report(pinned + in(room) + ", but " + reason.text(), pin(fixed.roomPin), course);
            }
            if (fixed.timePin != NONE) {
                restrictions
                        .againstRoomAt(room, fixed.slot)
                        .ifPresent(reason -> report(
                                pinned + at(fixed.slot) + in(room) + ", but " + reason.text() + " then",
                                pin(fixed.timePin),
                                pin(fixed.roomPin),
                                new Subject(Subject.Type.ROOM, problem.rooms().indexOf(room))));
            }
        });
    }

    /** Reports the first of the earlier pins that this one contradicts. */
    private void checkAgainst(Fixed fixed, List<Fixed> earlier) {
        Conflicts conflicts = new Conflicts(problem, fixed.meeting);
        for (Fixed other : earlier) {
            Optional<Obstacle> obstacle = conflicts.with(fixed.slot, other.meeting, other.slot);
            if (obstacle.isPresent()) {
                String message = fixed.meeting.label() + " is pinned" + at(fixed.slot) + ", but "
                        + obstacle.get().message() + ", which is pinned too";
                report(message, pin(other.timePin), pin(fixed.timePin));
                return;
            }
            if (conflicts.overlaps(fixed.slot, other.meeting, other.slot)
                    && fixed.room.isPresent()
                    && fixed.room.equals(other.room)) {
                String message = other.meeting.label() + " and " + fixed.meeting.label() + " are both pinned"
                        + in(fixed.room.get()) + at(Math.max(fixed.slot, other.slot));
                report(message, pin(other.timePin), pin(other.roomPin), pin(fixed.timePin), pin(fixed.roomPin));
                return;
            }
        }
    }

    private static List<Reason> exceptPins(List<Reason> reasons) {
        return reasons.stream()
                .filter(reason -> reason.rule() != HardRule.PINNED)
                .toList();
    }

    private String at(int slot) {
        return " at " + problem.week().slotName(slot);
    }

    private static String in(Room room) {
        return " in " + Names.quote(room.name());
    }

    private static Subject pin(int index) {
        return new Subject(Subject.Type.PIN, index);
    }

    private void report(String message, Subject... subjects) {
        inquiry.report(Impossibility.Kind.PIN_CONFLICT, Stream.of(subjects).toList(), List.of(), message);
    }
}
