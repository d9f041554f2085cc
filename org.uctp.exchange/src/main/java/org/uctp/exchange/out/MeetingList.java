package org.uctp.exchange.out;

import java.util.ArrayList;
import java.util.List;
import org.uctp.solver.model.Week;

/** A timetable as a flat table, with one row a meeting. */
final class MeetingList {
    private static final List<String> HEADER =
            List.of("course", "title", "meeting", "day", "period", "start", "length", "room", "lecturers", "students");

    private MeetingList() {}

    /** The header and the rows. A cell is a string or an integer. */
    static List<List<?>> of(Selection selection) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(HEADER);
        selection.entries().forEach(entry -> rows.add(row(entry)));
        return rows;
    }

    private static List<?> row(Entry entry) {
        Week week = entry.week();
        boolean placed = entry.isPlaced();
        return List.of(
                entry.course().name(),
                entry.course().title(),
                entry.meeting().number(),
                placed ? week.days().get(entry.day()) : "",
                placed ? entry.firstPeriod() + 1 : "",
                placed && !week.starts().isEmpty() ? week.periodName(entry.firstPeriod()) : "",
                entry.meeting().length(),
                entry.room().orElse(""),
                String.join("; ", entry.lecturers()),
                entry.students());
    }
}
