package org.uctp.solver.model;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A course, and what it asks of the times and rooms of its meetings. Its students and lecturers name it. */
public final class Course {
    private final String name;
    private final String title;
    private final List<Integer> lengths;
    private final boolean onDifferentDays;
    private final boolean online;
    private final int expects;
    private final List<String> needs;
    private final List<String> rooms;
    private final List<String> after;
    private final Set<Integer> unavailable;
    private final Set<Integer> avoids;

    private Course(Builder builder) {
        name = builder.name;
        title = builder.title;
        lengths = builder.lengths;
        onDifferentDays = builder.onDifferentDays;
        online = builder.online;
        expects = builder.expects;
        needs = builder.needs;
        rooms = builder.rooms;
        after = builder.after;
        unavailable = builder.unavailable;
        avoids = builder.avoids;
    }

    /** Starts a course that meets once, for one period, in any room. */
    public static Builder named(String name) {
        return new Builder(name);
    }

    /** The name. */
    public String name() {
        return name;
    }

    /** The title; empty if it has none. */
    public String title() {
        return title;
    }

    /** How many periods each meeting lasts: one entry a meeting. */
    public List<Integer> lengths() {
        return lengths;
    }

    /** Whether no two meetings may share a day. */
    public boolean onDifferentDays() {
        return onDifferentDays;
    }

    /** Whether it needs no room. */
    public boolean online() {
        return online;
    }

    /** The seats that it needs at least, however few are enrolled. */
    public int expects() {
        return expects;
    }

    /** The features that its room must have. */
    public List<String> needs() {
        return needs;
    }

    /** The only rooms that it may use; empty if any will do. */
    public List<String> rooms() {
        return rooms;
    }

    /** The courses whose meetings must all have ended before any of its own starts. */
    public List<String> after() {
        return after;
    }

    /** The slots that it cannot use. */
    public Set<Integer> unavailable() {
        return unavailable;
    }

    /** The slots that cost a penalty. */
    public Set<Integer> avoids() {
        return avoids;
    }

    private List<Object> parts() {
        return List.of(
                name, title, lengths, onDifferentDays, online, expects, needs, rooms, after, unavailable, avoids);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Course course && name.equals(course.name) && parts().equals(course.parts()));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "Course" + parts();
    }

    /** Collects the clauses of a course. */
    public static final class Builder {
        private final String name;
        private String title = "";
        private List<Integer> lengths = List.of(1);
        private boolean onDifferentDays;
        private boolean online;
        private int expects;
        private List<String> needs = List.of();
        private List<String> rooms = List.of();
        private List<String> after = List.of();
        private Set<Integer> unavailable = Set.of();
        private Set<Integer> avoids = Set.of();

        private Builder(String name) {
            this.name = Objects.requireNonNull(name, "name");
        }

        /** Sets {@link Course#title()}. */
        public Builder title(String value) {
            title = Objects.requireNonNull(value);
            return this;
        }

        /** Sets {@link Course#lengths()}. */
        public Builder lengths(List<Integer> value) {
            lengths = List.copyOf(value);
            return this;
        }

        /** Sets {@link Course#onDifferentDays()}. */
        public Builder onDifferentDays(boolean value) {
            onDifferentDays = value;
            return this;
        }

        /** Sets {@link Course#online()}. */
        public Builder online(boolean value) {
            online = value;
            return this;
        }

        /** Sets {@link Course#expects()}. */
        public Builder expects(int value) {
            expects = Values.within(value, 0, Limits.SEATS, "the expected size of course " + name);
            return this;
        }

        /** Sets {@link Course#needs()}. */
        public Builder needs(Collection<String> value) {
            needs = Values.distinct(value);
            return this;
        }

        /** Sets {@link Course#rooms()}. */
        public Builder rooms(Collection<String> value) {
            rooms = Values.distinct(value);
            return this;
        }

        /** Sets {@link Course#after()}. */
        public Builder after(Collection<String> value) {
            after = Values.distinct(value);
            return this;
        }

        /** Sets {@link Course#unavailable()}. */
        public Builder unavailable(Collection<Integer> value) {
            unavailable = Values.ascending(value);
            return this;
        }

        /** Sets {@link Course#avoids()}. */
        public Builder avoids(Collection<Integer> value) {
            avoids = Values.ascending(value);
            return this;
        }

        /** The course. */
        public Course build() {
            Values.within(lengths.size(), 1, Limits.MEETINGS, "the number of meetings of course " + name);
            lengths.forEach(length -> Values.within(
                    length, 1, Limits.DAYS * Limits.PERIODS, "the length of a meeting of course " + name));
            return new Course(this);
        }
    }
}
