package org.uctp.solver.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.HardRule;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;
import org.uctp.solver.rules.Agenda;
import org.uctp.solver.rules.Restrictions;
import org.uctp.solver.rules.Restrictions.Reason;

/** Finds the hard rules that a timetable breaks. */
final class HardCheck {
    private static final int MOST_NAMED = 3;

    private final Timetable timetable;
    private final Problem problem;
    private final Week week;
    private final List<Violation> violations = new ArrayList<>();

    private record Overlap(int slot, List<Meeting> meetings) {}

    private HardCheck(Timetable timetable) {
        this.timetable = timetable;
        problem = timetable.problem();
        week = problem.week();
    }

    static List<Violation> violationsOf(Timetable timetable) {
        HardCheck check = new HardCheck(timetable);
        for (Meeting meeting : check.problem.meetings()) {
            timetable.placement(meeting).ifPresent(placement -> check.checkRestrictions(meeting, placement));
        }
        check.checkClashes();
        check.checkRoomsHoldOneMeeting();
        for (Course course : check.problem.courses()) {
            check.checkOwnMeetings(course);
            check.checkOrder(course);
        }
        return List.copyOf(check.violations);
    }

    private void checkRestrictions(Meeting meeting, Placement placement) {
        Restrictions restrictions = new Restrictions(problem, meeting);
        List<Reason> reasons = new ArrayList<>(restrictions.againstTime(placement.slot()));
        if (placement.room().isPresent()) {
            reasons.addAll(restrictions.againstRoom(placement.room().get()));
            restrictions.againstRoomAt(placement.room().get(), placement.slot()).ifPresent(reasons::add);
        } else if (!meeting.course().online()) {
            add(HardRule.ROOM_FITS, List.of(meeting), 1, withTime(meeting) + " has no room");
        } else if (problem.pinsOf(meeting).stream().anyMatch(pin -> pin.room().isPresent())) {
            add(HardRule.PINNED, List.of(meeting), 1, meeting.label() + " is online, but pinned in a room");
        }
        for (Reason reason : reasons) {
            String message = meeting.label() + " cannot be at " + placement.describe(week) + ": " + reason.text();
            add(reason.rule(), List.of(meeting), 1, message);
        }
    }

    private void checkClashes() {
        Map<Overlap, List<String>> victims = new LinkedHashMap<>();
        for (Attendee attendee : problem.attendees()) {
            if (problem.rules().forbidsClashesOf(attendee)) {
                for (Overlap overlap : overlaps(problem.meetingsOf(attendee))) {
                    if (overlap.meetings().stream()
                                    .map(Meeting::course)
                                    .distinct()
                                    .count()
                            > 1) {
                        victims.computeIfAbsent(overlap, none -> new ArrayList<>())
                                .add(attendee.label());
                    }
                }
            }
        }
        victims.forEach((overlap, who) -> add(
                HardRule.NO_CLASH,
                overlap.meetings(),
                who.size() * (overlap.meetings().size() - 1),
                labels(overlap.meetings()) + " clash at " + week.slotName(overlap.slot()) + " for "
                        + Names.join(who, MOST_NAMED)));
    }

    private void checkRoomsHoldOneMeeting() {
        Map<String, List<Meeting>> byRoom = new HashMap<>();
        for (Meeting meeting : problem.meetings()) {
            timetable.placement(meeting).flatMap(Placement::room).ifPresent(room -> byRoom.computeIfAbsent(
                            room.name(), none -> new ArrayList<>())
                    .add(meeting));
        }
        for (Room room : problem.rooms()) {
            for (Overlap overlap : overlaps(byRoom.getOrDefault(room.name(), List.of()))) {
                add(HardRule.ROOM_FREE, overlap, " share room " + Names.quote(room.name()) + " at ");
            }
        }
    }

    private void checkOwnMeetings(Course course) {
        overlaps(problem.meetingsOf(course)).forEach(overlap -> add(HardRule.NO_CLASH, overlap, " overlap at "));
        if (!course.onDifferentDays()) {
            return;
        }
        Map<Integer, List<Meeting>> byDay = new TreeMap<>();
        for (Meeting meeting : placed(course.name())) {
            byDay.computeIfAbsent(week.day(start(meeting)), none -> new ArrayList<>())
                    .add(meeting);
        }
        byDay.forEach((day, meetings) -> {
            if (meetings.size() > 1) {
                String message = labels(meetings) + " must be on different days, but share "
                        + Names.quote(week.days().get(day));
                add(HardRule.DIFFERENT_DAYS, meetings, meetings.size() - 1, message);
            }
        });
    }

    private void checkOrder(Course course) {
        for (String earlierCourse : course.after()) {
            for (Meeting earlier : placed(earlierCourse)) {
                for (Meeting later : placed(course.name())) {
                    if (start(later)
                            < start(earlier) + timetable.slotsOf(earlier).size()) {
                        String message = withTime(later) + " must start after " + withTime(earlier) + " has ended";
                        add(HardRule.IN_ORDER, List.of(later, earlier), 1, message);
                    }
                }
            }
        }
    }

    private List<Overlap> overlaps(List<Meeting> meetings) {
        Agenda agenda = new Agenda(timetable, meetings);
        List<Overlap> overlaps = new ArrayList<>();
        for (int slot : agenda.crowdedSlots()) {
            overlaps.add(new Overlap(
                    slot,
                    agenda.at(slot).stream()
                            .sorted(Comparator.comparingInt(Meeting::index))
                            .toList()));
        }
        return overlaps;
    }

    private List<Meeting> placed(String course) {
        return problem.meetingsOf(course).stream()
                .filter(meeting -> timetable.placement(meeting).isPresent())
                .toList();
    }

    private int start(Meeting meeting) {
        return timetable.placement(meeting).orElseThrow().slot();
    }

    private String withTime(Meeting meeting) {
        return meeting.label() + " at " + week.slotName(start(meeting));
    }

    private static String labels(List<Meeting> meetings) {
        return Names.join(meetings.stream().map(Meeting::label).toList(), 2 * MOST_NAMED);
    }

    private void add(HardRule rule, Overlap overlap, String verb) {
        List<Meeting> meetings = overlap.meetings();
        add(rule, meetings, meetings.size() - 1, labels(meetings) + verb + week.slotName(overlap.slot()));
    }

    private void add(HardRule rule, List<Meeting> meetings, int count, String message) {
        violations.add(new Violation(rule, meetings, count, message));
    }
}
