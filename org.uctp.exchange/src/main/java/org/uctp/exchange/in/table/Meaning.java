package org.uctp.exchange.in.table;

import java.util.List;

/** What a column holds, with its usual headers. Where a table has several of them, the earliest here wins. */
public enum Meaning {
    IGNORED("Leave out", ""),
    ROOM(
            "Room",
            "room id, room code, room number, room, room name, rooms, classroom, venue, location, hall, raum, salle"),
    SEATS(
            "Seats",
            "seats, capacity, seating, seating capacity, room capacity, room size, places, max capacity, cap, plätze"),
    FEATURES(
            "Features",
            "features, feature, equipment, facilities, needs, requires, requirements, required features, features needed,"
                    + " room features, room type, has"),
    COURSE(
            "Course",
            "course code, course id, course number, module code, module id, subject code, unit code, class code, course,"
                    + " module, subject, unit, class, event, kurs"),
    COURSES(
            "List of courses",
            "courses, course codes, course ids, course list, modules, module codes, subjects, units, classes, takes,"
                    + " enrolments, enrollments, enrolled in, enrolled courses, courses taken, kurse"),
    TITLE("Title", "title, course title, module title, course name, module name, subject name, titel"),
    LECTURER(
            "Lecturer",
            "lecturer id, staff id, lecturer, lecturers, lecturer name, teacher, teachers, instructor, instructors, taught by,"
                    + " tutor, tutors, professor, staff, dozent"),
    MEETINGS(
            "Meetings a week",
            "meetings, meetings per week, meetings a week, weekly meetings, meets, sessions, sessions per week,"
                    + " times per week, times a week, per week, lectures, lectures per week,"
                    + " classes per week, lessons per week, frequency"),
    LENGTH(
            "Length in periods",
            "length, duration, lasts, periods, length in periods, meeting length, periods per meeting"),
    EXPECTED(
            "Expected size",
            "expected size, expected, expects, expected students, expected enrolment, expected enrollment, class size,"
                    + " enrolment, enrollment, enrolled"),
    ROOMS("Only in rooms", "allowed rooms, only in, rooms, room"),
    AFTER("After courses", "after"),
    ONLINE("Online", "online"),
    DIFFERENT_DAYS("On different days", "different days, on different days"),
    UNAVAILABLE("Unavailable", "unavailable, not available, unavailability, unavailable times, blocked, closed"),
    AVOIDS("Avoids", "avoids, avoid, avoided"),
    STUDENT(
            "Student",
            "student id, student number, student code, matriculation number, matric number, matrikelnummer, sid, student,"
                    + " student name"),
    STUDENTS("List of students", "students, student ids, student list, participants"),
    GROUP("Group", "group id, group code, group, group name, student group, cohort, gruppe"),
    GROUPS("List of groups", "groups, cohorts, student groups"),
    SIZE("Group size", "group size, cohort size, head count, members, count"),
    /** The header names a feature, a course or a student, and each cell says yes or no. */
    TICKS("Ticks", ""),
    MEETING("Meeting number", "meeting, meeting number"),
    DAY("Day", "day, weekday, day of week, day of the week, tag"),
    PERIOD("Period", "period, period number, start period, slot, timeslot"),
    START("Start", "start, start time, starts, time, from, begin, begins");

    private final String label;
    private final String headers;

    Meaning(String label, String headers) {
        this.label = label;
        this.headers = headers;
    }

    /** As a list of choices shows it. */
    public String label() {
        return label;
    }

    List<String> headers() {
        return headers.isEmpty() ? List.of() : List.of(headers.split(", "));
    }

    /** Whether several columns of a table may have it. */
    boolean isRepeatable() {
        return switch (this) {
            case IGNORED, FEATURES, COURSES, LECTURER, UNAVAILABLE, AVOIDS, STUDENTS, GROUPS, TICKS -> true;
            default -> false;
        };
    }
}
