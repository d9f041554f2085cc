package org.uctp.dsl.assist;

import static org.uctp.solver.model.Names.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Timetable;

/** Answers what a timetabler asks about a name, from the problem and from its current timetable. */
record Facts(Problem problem, Optional<Timetable> timetable) {
    private static final int MOST_LISTED = 8;

    List<String> about(Name name) {
        String value = name.value();
        Optional<List<String>> facts =
                switch (name.kind()) {
                    case COURSE -> problem.course(value).map(this::course);
                    case ROOM -> problem.room(value).map(this::room);
                    case FEATURE -> Optional.of(feature(value));
                    case STUDENT ->
                        problem.attendee(Attendee.Kind.STUDENT, value).map(this::attendee);
                    case GROUP -> problem.attendee(Attendee.Kind.GROUP, value).map(this::attendee);
                    case LECTURER ->
                        problem.attendee(Attendee.Kind.LECTURER, value).map(this::attendee);
                    case RULE -> Rule.withId(value).map(this::rule);
                    case DAY, ZONE -> Optional.empty();
                };
        return facts.orElse(List.of());
    }

    private List<String> course(Course course) {
        List<String> facts = new ArrayList<>();
        if (!course.title().isEmpty()) {
            facts.add(course.title());
        }
        List<Attendee> lecturers = problem.lecturersOf(course);
        if (!lecturers.isEmpty()) {
            facts.add("Taught by " + names(lecturers.stream().map(Attendee::name)) + ".");
        }
        List<String> takers = problem.attendeesOf(course).stream()
                .filter(attendee -> attendee.kind() != Attendee.Kind.LECTURER)
                .sorted(Comparator.comparing(attendee -> attendee.kind() != Attendee.Kind.GROUP))
                .map(taker -> taker.kind() == Attendee.Kind.GROUP
                        ? taker.label() + " (" + taker.size() + ")"
                        : Names.quote(taker.name()))
                .toList();
        facts.add(
                takers.isEmpty()
                        ? "Nobody takes it."
                        : "Taken by " + count(problem.enrolment(course), "student") + ": " + list(takers) + ".");
        facts.add(course.online() ? "Online, so it needs no room." : roomsThatFit(course));
        return withTimetable(facts, current -> current.ofCourse(course.name()));
    }

    private String roomsThatFit(Course course) {
        List<String> needs = new ArrayList<>(List.of(count(problem.seatsNeeded(course), "seat")));
        course.needs().forEach(feature -> needs.add(Names.quote(feature)));
        List<String> rooms = problem.rooms().stream()
                .filter(room -> problem.fits(course, room))
                .sorted(Comparator.comparingInt(Room::seats))
                .map(room -> Names.quote(room.name()) + " (" + room.seats() + ")")
                .toList();
        return "Needs " + list(needs) + ". " + (rooms.isEmpty() ? "No room fits." : "Fits in " + list(rooms) + ".");
    }

    private List<String> room(Room room) {
        List<String> facts = new ArrayList<>();
        String features = room.features().isEmpty() ? "" : ", with " + names(room.features().stream());
        facts.add(count(room.seats(), "seat") + features + ".");
        List<Course> fitting = problem.courses().stream()
                .filter(course -> !course.online() && problem.fits(course, room))
                .toList();
        facts.add("Fits " + fitting.size() + " of " + count(problem.courses().size(), "course") + ".");
        List<Course> bound = fitting.stream()
                .filter(course ->
                        problem.rooms().stream().noneMatch(other -> !other.equals(room) && problem.fits(course, other)))
                .toList();
        if (!bound.isEmpty()) {
            int open = problem.week().slots() - room.unavailable().size();
            int needed = periods(bound.stream().flatMap(course -> problem.meetingsOf(course).stream()));
            facts.add("The only room for " + names(bound.stream().map(Course::name)) + ": " + needed + " of its "
                    + count(open, "open period") + ".");
        }
        return withTimetable(facts, current -> current.ofRoom(room.name()));
    }

    private List<String> feature(String feature) {
        List<String> rooms = problem.rooms().stream()
                .filter(room -> room.features().contains(feature))
                .map(Room::name)
                .toList();
        List<String> courses = problem.courses().stream()
                .filter(course -> course.needs().contains(feature))
                .map(Course::name)
                .toList();
        return List.of(
                rooms.isEmpty() ? "No room has it." : "Found in " + names(rooms.stream()) + ".",
                courses.isEmpty() ? "No course needs it." : "Needed by " + names(courses.stream()) + ".");
    }

    private List<String> attendee(Attendee attendee) {
        if (attendee.courses().isEmpty()) {
            return List.of("Has no courses.");
        }
        String load = (attendee.kind() == Attendee.Kind.LECTURER ? "Teaches " : "Takes ")
                + names(attendee.courses().stream()) + ": "
                + count(periods(problem.meetingsOf(attendee).stream()), "period") + " a week.";
        return withTimetable(List.of(load), current -> current.ofAttendee(attendee.kind(), attendee.name()));
    }

    private List<String> rule(Rule rule) {
        String limit = rule.hasLimit() ? ", limit " + problem.rules().limit(rule) : "";
        return List.of(
                "Counts " + rule.meaning() + ".", "Weight " + problem.rules().weight(rule) + limit + ".");
    }

    private List<String> withTimetable(List<String> facts, Function<TimetableFacts, Optional<String>> fact) {
        Optional<String> placed = timetable.map(
                current -> fact.apply(new TimetableFacts(current)).orElse("Not in the current timetable."));
        return Stream.concat(facts.stream(), placed.stream()).toList();
    }

    private static int periods(Stream<Meeting> meetings) {
        return meetings.mapToInt(Meeting::length).sum();
    }

    private static String names(Stream<String> names) {
        return list(names.map(Names::quote).toList());
    }

    static String list(List<String> phrases) {
        return Names.join(phrases, MOST_LISTED);
    }

    static String sentence(String phrase) {
        return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
    }
}
