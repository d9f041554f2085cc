package org.uctp.solver.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;

/** Finds the courses that no room fits, and the rooms that come nearest. */
final class RoomFitCheck {
    private static final int NEAREST = 3;
    private static final int MOST_NEEDS = 8;

    private final Inquiry inquiry;
    private final Problem problem;

    RoomFitCheck(Inquiry inquiry) {
        this.inquiry = inquiry;
        problem = inquiry.problem;
    }

    void run() {
        for (Course course : problem.courses()) {
            Meeting first = problem.meetingsOf(course).get(0);
            if (!course.online() && inquiry.domains.rooms(first).isEmpty()) {
                inquiry.report(
                        Impossibility.Kind.NO_ROOM_FITS,
                        List.of(inquiry.subject(course)),
                        List.of(),
                        "no room fits course " + Names.quote(course.name()) + ": " + explain(problem, course));
            }
        }
    }

    /** What a course that no room fits needs, and the nearest misses. */
    static String explain(Problem problem, Course course) {
        if (problem.rooms().isEmpty()) {
            return "there are no rooms yet; declare one, as in: room A101 seats 120";
        }
        int seats = problem.seatsNeeded(course);
        List<String> needs = new ArrayList<>(seats > 0 ? List.of(Names.count(seats, "seat")) : List.of());
        course.needs().forEach(feature -> needs.add(Names.quote(feature)));
        String misses = problem.rooms().stream()
                .filter(room -> course.rooms().isEmpty() || course.rooms().contains(room.name()))
                .map(room -> new Miss(room, Math.max(0, seats - room.seats()), lacking(course, room)))
                .sorted(Comparator.comparingInt(Miss::faults)
                        .thenComparingInt(miss -> miss.lacking().size())
                        .thenComparingInt(Miss::seatsShort))
                .limit(NEAREST)
                .map(miss -> miss.describe(course))
                .collect(Collectors.joining("; "));
        String allowed = course.rooms().isEmpty() ? "" : ", and may only use " + Names.list(course.rooms());
        return "it needs " + Names.join(needs, MOST_NEEDS) + allowed + ". " + misses;
    }

    private static List<String> lacking(Course course, Room room) {
        return course.needs().stream()
                .filter(feature -> !room.features().contains(feature))
                .toList();
    }

    private record Miss(Room room, int seatsShort, List<String> lacking) {
        int faults() {
            return lacking.size() + Integer.signum(seatsShort);
        }

        String describe(Course course) {
            String name = Names.quote(room.name());
            String seats = " seats " + room.seats();
            if (lacking.isEmpty()) {
                return name + (course.needs().isEmpty() ? "" : " has " + Names.list(course.needs()) + " but") + seats;
            }
            return name + seats + (seatsShort > 0 ? " and" : " but") + " lacks " + Names.list(lacking);
        }
    }
}
