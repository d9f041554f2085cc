package org.uctp.dsl.ui.view.grid;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.uctp.exchange.out.Owner;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;

/**
 * Whose week the grid shows. It goes by name, so it outlives an edit of the problem.
 *
 * @param kind what it is
 * @param name its name; empty for everything
 */
public record Subject(Kind kind, String name) {
    /** All meetings. */
    public static final Subject EVERYTHING = new Subject(Kind.EVERYTHING, "");

    /** The things that have a week. */
    public enum Kind {
        /** All meetings. */
        EVERYTHING,
        /** A room. */
        ROOM,
        /** A lecturer. */
        LECTURER,
        /** A group. */
        GROUP,
        /** A student. */
        STUDENT,
        /** A course. */
        COURSE;

        /** The kind in a sentence. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The kind in a menu. */
        public String label() {
            return name().charAt(0) + word().substring(1);
        }
    }

    /** The week of a student, group or lecturer. */
    public static Subject of(Attendee attendee) {
        return new Subject(Kind.valueOf(attendee.kind().name()), attendee.name());
    }

    /** The week of a room. */
    public static Subject of(Room room) {
        return new Subject(Kind.ROOM, room.name());
    }

    /** The week of a course. */
    public static Subject of(Course course) {
        return new Subject(Kind.COURSE, course.name());
    }

    /** The kind and name, as in {@code room A101}. */
    public String label() {
        return (kind.word() + " " + name).strip();
    }

    /** The same, as an export names it. Empty for everything, and for a course. */
    public Optional<Owner> owner() {
        return kind == Kind.EVERYTHING || kind == Kind.COURSE
                ? Optional.empty()
                : Optional.of(new Owner(Owner.Kind.valueOf(kind.name()), name));
    }

    /** Whether the problem has this subject. */
    public boolean isIn(Problem problem) {
        return kind == Kind.EVERYTHING
                || room(problem).isPresent()
                || course(problem).isPresent()
                || attendee(problem).isPresent();
    }

    /** The placed meetings of this subject. */
    List<Meeting> meetings(Sheet sheet) {
        Problem problem = sheet.problem();
        Optional<Room> room = room(problem);
        return attendee(problem)
                .map(problem::meetingsOf)
                .or(() -> course(problem).map(problem::meetingsOf))
                .orElse(problem.meetings())
                .stream()
                .filter(sheet::isPlaced)
                .filter(meeting -> room.isEmpty()
                        || sheet.timetable()
                                .placement(meeting)
                                .flatMap(Placement::room)
                                .equals(room))
                .toList();
    }

    Set<Integer> unavailable(Problem problem) {
        return attendee(problem)
                .map(Attendee::unavailable)
                .or(() -> course(problem).map(Course::unavailable))
                .or(() -> room(problem).map(Room::unavailable))
                .orElse(Set.of());
    }

    Set<Integer> avoided(Problem problem) {
        return attendee(problem)
                .map(Attendee::avoids)
                .or(() -> course(problem).map(Course::avoids))
                .orElse(Set.of());
    }

    Optional<Room> room(Problem problem) {
        return kind == Kind.ROOM ? problem.room(name) : Optional.empty();
    }

    private Optional<Course> course(Problem problem) {
        return kind == Kind.COURSE ? problem.course(name) : Optional.empty();
    }

    private Optional<Attendee> attendee(Problem problem) {
        return switch (kind) {
            case LECTURER, GROUP, STUDENT -> problem.attendee(Attendee.Kind.valueOf(kind.name()), name);
            case EVERYTHING, ROOM, COURSE -> Optional.empty();
        };
    }
}
