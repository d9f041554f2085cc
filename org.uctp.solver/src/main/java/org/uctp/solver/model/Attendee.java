package org.uctp.solver.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/**
 * A student, group or lecturer: someone who is at every meeting of some courses.
 *
 * @param kind which of the three
 * @param name the name, unique within its kind
 * @param size how many students a group stands for; 1 for a student or lecturer
 * @param courses the courses taken or taught
 * @param unavailable the slots that are impossible
 * @param avoids the slots that cost a penalty
 */
public record Attendee(
        Kind kind, String name, int size, List<String> courses, Set<Integer> unavailable, Set<Integer> avoids) {
    /** The kinds of attendee. */
    public enum Kind {
        /** One student. */
        STUDENT,
        /** Several students with the same courses. */
        GROUP,
        /** Someone who teaches, and takes no seat. */
        LECTURER;

        /** The kind as messages name it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Checks and copies the values. */
    public Attendee {
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(name, "name");
        Values.within(size, 1, kind == Kind.GROUP ? Limits.STUDENTS : 1, "the size of " + name);
        courses = Values.distinct(courses);
        unavailable = Values.ascending(unavailable);
        avoids = Values.ascending(avoids);
        if (kind == Kind.STUDENT && !(unavailable.isEmpty() && avoids.isEmpty())) {
            throw new IllegalArgumentException("student " + name + " cannot rule out times; a group of 1 can");
        }
    }

    /** A student who takes these courses. */
    public static Attendee student(String name, String... courses) {
        return new Attendee(Kind.STUDENT, name, 1, List.of(courses), Set.of(), Set.of());
    }

    /** A group that takes these courses, and is always available. */
    public static Attendee group(String name, int size, String... courses) {
        return new Attendee(Kind.GROUP, name, size, List.of(courses), Set.of(), Set.of());
    }

    /** A lecturer who teaches these courses, and is always available. */
    public static Attendee lecturer(String name, String... courses) {
        return new Attendee(Kind.LECTURER, name, 1, List.of(courses), Set.of(), Set.of());
    }

    /** The same attendee, unavailable in these slots. */
    public Attendee withUnavailable(Set<Integer> slots) {
        return new Attendee(kind, name, size, courses, slots, avoids);
    }

    /** The same attendee, avoiding these slots. */
    public Attendee withAvoids(Set<Integer> slots) {
        return new Attendee(kind, name, size, courses, unavailable, slots);
    }

    /** How many seats the attendee takes: none for a lecturer. */
    public int seats() {
        return kind == Kind.LECTURER ? 0 : size;
    }

    /** The kind and name, as in {@code lecturer L1}. */
    public String label() {
        return kind.word() + " " + Names.quote(name);
    }
}
