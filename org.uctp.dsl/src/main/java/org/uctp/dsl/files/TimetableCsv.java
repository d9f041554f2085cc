package org.uctp.dsl.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/** A timetable as CSV, with one row a meeting. */
final class TimetableCsv {
    private static final List<String> HEADER =
            List.of("course", "title", "meeting", "day", "period", "start", "length", "room", "lecturers", "students");

    private TimetableCsv() {}

    static String print(Timetable timetable) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(HEADER);
        timetable.problem().meetings().forEach(meeting -> rows.add(row(timetable, meeting)));
        return Csv.print(rows);
    }

    private static List<?> row(Timetable timetable, Meeting meeting) {
        Problem problem = timetable.problem();
        Week week = problem.week();
        Course course = meeting.course();
        Optional<Placement> placement = timetable.placement(meeting);
        Optional<Integer> period = placement.map(Placement::slot).map(week::period);
        return List.of(
                course.name(),
                course.title(),
                meeting.number(),
                placement.map(found -> week.days().get(week.day(found.slot()))).orElse(""),
                period.map(found -> Integer.toString(found + 1)).orElse(""),
                period.filter(any -> !week.starts().isEmpty())
                        .map(week::periodName)
                        .orElse(""),
                meeting.length(),
                placement.flatMap(Placement::room).map(Room::name).orElse(""),
                problem.lecturersOf(course).stream().map(Attendee::name).collect(Collectors.joining("; ")),
                problem.enrolment(course));
    }
}
