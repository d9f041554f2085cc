package org.uctp.exchange.out;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;

/** A room, lecturer, group or student: whoever has a week of their own. */
public record Owner(Kind kind, String name) {
    /** The kinds of owner, in the order in which they are listed. */
    public enum Kind {
        ROOM,
        LECTURER,
        GROUP,
        STUDENT;

        /** The kind as messages name it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The kind as a heading names it. */
        String heading() {
            return name().charAt(0) + word().substring(1);
        }
    }

    /** The problem's owners, by kind and then in the order of their declaration. */
    public static List<Owner> allOf(Problem problem) {
        return Stream.concat(
                        problem.rooms().stream().map(room -> new Owner(Kind.ROOM, room.name())),
                        problem.attendees().stream().map(Owner::of))
                .sorted(Comparator.comparing(Owner::kind))
                .toList();
    }

    private static Owner of(Attendee attendee) {
        return new Owner(Kind.valueOf(attendee.kind().name()), attendee.name());
    }

    /** The kind and name, as in {@code room A101}. */
    public String label() {
        return kind.word() + " " + Names.quote(name);
    }

    /** Empty for a room, and for someone who is not in the problem. */
    Optional<Attendee> attendeeIn(Problem problem) {
        return kind == Kind.ROOM ? Optional.empty() : problem.attendee(Attendee.Kind.valueOf(kind.name()), name);
    }

    boolean isIn(Problem problem) {
        return (kind == Kind.ROOM ? problem.room(name) : attendeeIn(problem)).isPresent();
    }
}
