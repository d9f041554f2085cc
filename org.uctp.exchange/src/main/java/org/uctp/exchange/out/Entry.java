package org.uctp.exchange.out;

import java.util.List;
import java.util.Optional;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/**
 * A meeting with what a reader is told of it. Only one that {@link #isPlaced} has a day and periods.
 *
 * @param students how many take the course
 */
record Entry(Week week, Meeting meeting, Optional<Placement> placement, List<String> lecturers, int students) {
    static Entry of(Timetable timetable, Meeting meeting) {
        Problem problem = timetable.problem();
        return new Entry(
                problem.week(),
                meeting,
                timetable.placement(meeting),
                problem.lecturersOf(meeting.course()).stream()
                        .map(Attendee::name)
                        .toList(),
                problem.enrolment(meeting.course()));
    }

    Course course() {
        return meeting.course();
    }

    boolean isPlaced() {
        return placement.isPresent();
    }

    int slot() {
        return placement.orElseThrow().slot();
    }

    int day() {
        return week.day(slot());
    }

    int firstPeriod() {
        return week.period(slot());
    }

    /** A meeting that runs over the day's end stops there. */
    int lastPeriod() {
        return Math.min(firstPeriod() + meeting.length(), week.periods()) - 1;
    }

    Optional<String> room() {
        return placement.flatMap(Placement::room).map(Room::name);
    }

    /** The room, or why there is none. */
    String where() {
        return room().orElse(course().online() ? "Online" : "No room yet");
    }

    /** As in {@code 09:00–10:50} or {@code periods 1–2}. */
    String hours() {
        if (!week.starts().isEmpty()) {
            return Hours.of(week, firstPeriod(), lastPeriod());
        }
        return (firstPeriod() == lastPeriod() ? "period " : "periods ") + Hours.of(week, firstPeriod(), lastPeriod());
    }

    /** Which of its course's meetings it is, as in {@code meeting 2}; empty for the only one. */
    String ordinal() {
        return course().lengths().size() > 1 ? "meeting " + meeting.number() : "";
    }
}
