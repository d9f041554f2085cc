package org.uctp.exchange.in.table;

import java.util.List;

/** What a table's rows are about. */
public enum TableKind {
    ROOMS("Rooms"),
    LECTURERS("Lecturers"),
    COURSES("Courses"),
    ENROLMENTS("Enrolments"),
    TIMETABLE("Timetable"),
    IGNORED("Leave out"),
    UNKNOWN("Not recognised");

    private final String label;

    TableKind(String label) {
        this.label = label;
    }

    /** As a list of choices shows it. */
    public String label() {
        return label;
    }

    /** What a column of such a table may mean. */
    public List<Meaning> meanings() {
        return switch (this) {
            case ROOMS ->
                List.of(
                        Meaning.IGNORED,
                        Meaning.ROOM,
                        Meaning.SEATS,
                        Meaning.FEATURES,
                        Meaning.UNAVAILABLE,
                        Meaning.TICKS);
            case LECTURERS ->
                List.of(Meaning.IGNORED, Meaning.LECTURER, Meaning.COURSES, Meaning.UNAVAILABLE, Meaning.AVOIDS);
            case COURSES ->
                List.of(
                        Meaning.IGNORED,
                        Meaning.COURSE,
                        Meaning.TITLE,
                        Meaning.LECTURER,
                        Meaning.MEETINGS,
                        Meaning.LENGTH,
                        Meaning.DIFFERENT_DAYS,
                        Meaning.ONLINE,
                        Meaning.EXPECTED,
                        Meaning.FEATURES,
                        Meaning.ROOMS,
                        Meaning.AFTER,
                        Meaning.UNAVAILABLE,
                        Meaning.AVOIDS,
                        Meaning.STUDENTS,
                        Meaning.GROUPS,
                        Meaning.TICKS);
            case ENROLMENTS ->
                List.of(
                        Meaning.IGNORED,
                        Meaning.STUDENT,
                        Meaning.GROUP,
                        Meaning.SIZE,
                        Meaning.COURSE,
                        Meaning.COURSES,
                        Meaning.TITLE,
                        Meaning.STUDENTS,
                        Meaning.GROUPS,
                        Meaning.UNAVAILABLE,
                        Meaning.AVOIDS,
                        Meaning.TICKS);
            case TIMETABLE ->
                List.of(
                        Meaning.IGNORED,
                        Meaning.COURSE,
                        Meaning.MEETING,
                        Meaning.DAY,
                        Meaning.PERIOD,
                        Meaning.START,
                        Meaning.LENGTH,
                        Meaning.ROOM);
            case IGNORED, UNKNOWN -> List.of(Meaning.IGNORED);
        };
    }
}
