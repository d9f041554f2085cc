package org.uctp.dsl.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/** Says where things are in a timetable. It goes by name, since the timetable may be of an earlier text. */
record TimetableFacts(Timetable timetable) {
    Optional<String> ofCourse(String name) {
        return timetable.problem().course(name).map(course -> {
            List<String> places = timetable.problem().meetingsOf(course).stream()
                    .map(meeting -> timetable
                            .placement(meeting)
                            .map(placement -> placement.describe(week()))
                            .orElse("unplaced"))
                    .toList();
            return "In the timetable: " + Facts.list(places) + ".";
        });
    }

    Optional<String> ofRoom(String name) {
        return timetable.problem().room(name).map(room -> {
            List<Integer> busy = slots(timetable.problem().meetings().stream().filter(meeting -> isIn(room, meeting)));
            int open = week().slots() - room.unavailable().size();
            String share = open == 0 ? "" : " (" + Math.round(100.0 * busy.size() / open) + "%)";
            return "In the timetable: used in " + busy.size() + " of " + Names.count(open, "open period") + share + "; "
                    + byDay(busy) + ".";
        });
    }

    Optional<String> ofAttendee(Attendee.Kind kind, String name) {
        return timetable.problem().attendee(kind, name).map(attendee -> {
            List<Integer> busy = slots(timetable.problem().meetingsOf(attendee).stream());
            return "In the timetable: " + (busy.isEmpty() ? "nothing placed" : week().describe(busy)) + ".";
        });
    }

    private boolean isIn(Room room, Meeting meeting) {
        return timetable.placement(meeting).flatMap(Placement::room).equals(Optional.of(room));
    }

    private List<Integer> slots(Stream<Meeting> meetings) {
        return meetings.flatMap(meeting -> timetable.slotsOf(meeting).stream())
                .distinct()
                .toList();
    }

    private String byDay(List<Integer> slots) {
        return IntStream.range(0, week().days().size())
                .mapToObj(day ->
                        slots.stream().filter(slot -> week().day(slot) == day).count() + " on "
                                + Names.quote(week().days().get(day)))
                .collect(Collectors.joining(", "));
    }

    private Week week() {
        return timetable.problem().week();
    }
}
