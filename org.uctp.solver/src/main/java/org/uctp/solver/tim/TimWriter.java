package org.uctp.solver.tim;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Problem;

/** Writes a problem that {@link Losses} has let through, one number a line as the original files do. */
final class TimWriter {
    private final Problem problem;
    private final List<Course> events;
    private final int students;
    private final boolean itc2007;
    private final StringBuilder text = new StringBuilder();

    TimWriter(Problem problem) {
        this.problem = problem;
        events = problem.courses();
        students = problem.attendees().stream().mapToInt(Attendee::seats).sum();
        itc2007 = events.stream()
                .anyMatch(event ->
                        !event.unavailable().isEmpty() || !event.after().isEmpty());
    }

    /** Each number takes a digit and a line end at least. */
    long leastBytes() {
        return 2
                * TimReader.size(
                        events.size(),
                        problem.rooms().size(),
                        problem.features().size(),
                        students,
                        itc2007);
    }

    String write() {
        text.append(events.size() + " " + problem.rooms().size() + " "
                + problem.features().size() + " " + students + "\n");
        problem.rooms().forEach(room -> text.append(room.seats()).append('\n'));
        for (Attendee attendee : problem.attendees()) {
            Set<String> courses = new HashSet<>(attendee.courses());
            for (int member = 0; member < attendee.seats(); member++) {
                writeRow(events, event -> courses.contains(event.name()));
            }
        }
        problem.rooms().forEach(room -> writeRow(problem.features(), room.features()::contains));
        events.forEach(event -> writeRow(problem.features(), event.needs()::contains));
        if (itc2007) {
            List<Integer> slots =
                    IntStream.range(0, problem.week().slots()).boxed().toList();
            events.forEach(event -> writeRow(slots, slot -> !event.unavailable().contains(slot)));
            events.forEach(this::writePrecedence);
        }
        return text.toString();
    }

    private <T> void writeRow(List<T> columns, Predicate<T> holds) {
        columns.forEach(column -> text.append(holds.test(column) ? "1\n" : "0\n"));
    }

    private void writePrecedence(Course event) {
        for (Course other : events) {
            if (other.after().contains(event.name())) {
                text.append("1\n");
            } else {
                text.append(event.after().contains(other.name()) ? "-1\n" : "0\n");
            }
        }
    }
}
