package org.uctp.solver.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Everything that a timetable must arrange and respect. Its lists keep the order of declaration. */
public final class Problem {
    private final String title;
    private final Week week;
    private final Optional<Term> term;
    private final Rules rules;
    private final List<String> features;
    private final List<Room> rooms;
    private final List<Course> courses;
    private final List<Attendee> attendees;
    private final List<Pin> pins;
    private final Index index;

    private Problem(Builder builder) {
        title = builder.title;
        week = builder.week;
        term = builder.term;
        rules = builder.rules;
        features = Values.distinct(builder.features);
        rooms = List.copyOf(builder.rooms);
        courses = List.copyOf(builder.courses);
        attendees = List.copyOf(builder.attendees);
        pins = List.copyOf(builder.pins);
        index = new Index(this);
    }

    /** Starts an empty problem with the standard week and the default rules. */
    public static Builder builder() {
        return new Builder();
    }

    /** The title; empty if it has none. */
    public String title() {
        return title;
    }

    /** The days and periods. */
    public Week week() {
        return week;
    }

    /** The dates over which the week repeats, if they are given. */
    public Optional<Term> term() {
        return term;
    }

    /** The weights and limits of the soft rules. */
    public Rules rules() {
        return rules;
    }

    /** What rooms may have and courses may need. */
    public List<String> features() {
        return features;
    }

    /** The rooms. */
    public List<Room> rooms() {
        return rooms;
    }

    /** The courses. */
    public List<Course> courses() {
        return courses;
    }

    /** The students, groups and lecturers. */
    public List<Attendee> attendees() {
        return attendees;
    }

    /** The attendees of one kind. */
    public List<Attendee> attendees(Attendee.Kind kind) {
        return attendees.stream().filter(attendee -> attendee.kind() == kind).toList();
    }

    /** The pins. */
    public List<Pin> pins() {
        return pins;
    }

    /** All meetings, course by course. */
    public List<Meeting> meetings() {
        return index.meetings;
    }

    /** The room of this name. */
    public Optional<Room> room(String name) {
        return Optional.ofNullable(index.rooms.get(name));
    }

    /** The course of this name. */
    public Optional<Course> course(String name) {
        return Optional.ofNullable(index.courses.get(name)).map(entry -> entry.course);
    }

    /** The attendee of this kind and name. */
    public Optional<Attendee> attendee(Attendee.Kind kind, String name) {
        return Optional.ofNullable(index.attendees.get(kind).get(name));
    }

    /** The meetings of the course of this name. */
    public List<Meeting> meetingsOf(String course) {
        return Collections.unmodifiableList(index.entry(course).meetings);
    }

    /** The course's meetings. */
    public List<Meeting> meetingsOf(Course course) {
        return meetingsOf(course.name());
    }

    /** The meetings that someone attends. */
    public List<Meeting> meetingsOf(Attendee attendee) {
        List<Meeting> meetings = new ArrayList<>();
        attendee.courses().forEach(course -> meetings.addAll(index.entry(course).meetings));
        return Collections.unmodifiableList(meetings);
    }

    /** The meeting that a pin fixes. */
    public Meeting meetingOf(Pin pin) {
        return meetingsOf(pin.course()).get(pin.meeting() - 1);
    }

    /** The course's students, groups and lecturers. */
    public List<Attendee> attendeesOf(Course course) {
        return Collections.unmodifiableList(index.entry(course.name()).attendees);
    }

    /** Those who teach the course. */
    public List<Attendee> lecturersOf(Course course) {
        return attendeesOf(course).stream()
                .filter(attendee -> attendee.kind() == Attendee.Kind.LECTURER)
                .toList();
    }

    /** The pins that fix a meeting. */
    public List<Pin> pinsOf(Meeting meeting) {
        return Collections.unmodifiableList(index.pinsByMeeting.getOrDefault(meeting.index(), List.of()));
    }

    /** How many students take the course, the members of groups included. */
    public int enrolment(Course course) {
        return index.entry(course.name()).enrolment;
    }

    /** The enrolment or the expected size, whichever is more. */
    public int seatsNeeded(Course course) {
        return Math.max(course.expects(), enrolment(course));
    }

    /** Whether the course may meet in the room, going by seats, features and its own list of rooms. */
    public boolean fits(Course course, Room room) {
        return !course.online()
                && room.seats() >= seatsNeeded(course)
                && room.features().containsAll(course.needs())
                && (course.rooms().isEmpty() || course.rooms().contains(room.name()));
    }

    /** Attendees are compared kind by kind, since text declares each kind apart. */
    private List<Object> parts() {
        List<Object> parts = new ArrayList<>(List.of(title, week, term, rules, features, rooms, courses, pins));
        for (Attendee.Kind kind : Attendee.Kind.values()) {
            parts.add(attendees(kind));
        }
        return parts;
    }

    @Override
    public boolean equals(Object other) {
        return this == other || (other instanceof Problem problem && parts().equals(problem.parts()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(title, courses.size(), rooms.size(), attendees.size());
    }

    @Override
    public String toString() {
        return "Problem" + parts();
    }

    /** Collects a problem's parts, in any order. */
    public static final class Builder {
        private String title = "";
        private Week week = Week.STANDARD;
        private Optional<Term> term = Optional.empty();
        private Rules rules = Rules.DEFAULT;
        private final List<String> features = new ArrayList<>();
        private final List<Room> rooms = new ArrayList<>();
        private final List<Course> courses = new ArrayList<>();
        private final List<Attendee> attendees = new ArrayList<>();
        private final List<Pin> pins = new ArrayList<>();

        private Builder() {}

        /** Sets the title. */
        public Builder title(String value) {
            title = Objects.requireNonNull(value);
            return this;
        }

        /** Sets the week. */
        public Builder week(Week value) {
            week = Objects.requireNonNull(value);
            return this;
        }

        /** Sets the term. */
        public Builder term(Term value) {
            term = Optional.of(value);
            return this;
        }

        /** Sets the soft rules. */
        public Builder rules(Rules value) {
            rules = Objects.requireNonNull(value);
            return this;
        }

        /** Adds a feature. */
        public Builder feature(String name) {
            features.add(name);
            return this;
        }

        /** Adds a room. */
        public Builder room(Room room) {
            rooms.add(room);
            return this;
        }

        /** Adds a course. */
        public Builder course(Course course) {
            courses.add(course);
            return this;
        }

        /** Adds a student, group or lecturer. */
        public Builder attendee(Attendee attendee) {
            attendees.add(attendee);
            return this;
        }

        /** Adds a pin. */
        public Builder pin(Pin pin) {
            pins.add(pin);
            return this;
        }

        /**
         * The problem.
         *
         * @throws IllegalArgumentException for a duplicate or unknown name, a slot outside the week, or a size beyond
         *     the {@link Limits}
         */
        public Problem build() {
            return new Problem(this);
        }
    }
}
