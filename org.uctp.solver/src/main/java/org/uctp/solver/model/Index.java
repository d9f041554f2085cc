package org.uctp.solver.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Resolves the names by which a problem's parts refer to each other, and refuses duplicate and unknown ones. */
final class Index {
    final List<Meeting> meetings;
    final Map<String, Room> rooms = new HashMap<>();
    final Map<String, Entry> courses = new HashMap<>();
    final Map<Attendee.Kind, Map<String, Attendee>> attendees = new EnumMap<>(Attendee.Kind.class);
    final Map<Integer, List<Pin>> pinsByMeeting = new HashMap<>();

    private final Week week;
    private final Set<String> features;
    private final List<Meeting> allMeetings = new ArrayList<>();

    /** What is known of one course. */
    static final class Entry {
        final Course course;
        final List<Meeting> meetings = new ArrayList<>();
        final List<Attendee> attendees = new ArrayList<>();
        int enrolment;

        Entry(Course course) {
            this.course = course;
        }
    }

    Index(Problem problem) {
        week = problem.week();
        features = new HashSet<>(problem.features());
        meetings = Collections.unmodifiableList(allMeetings);
        for (Attendee.Kind kind : Attendee.Kind.values()) {
            attendees.put(kind, new HashMap<>());
        }
        Values.within(problem.rooms().size(), 0, Limits.ROOMS, "the number of rooms");
        long students = problem.attendees().stream().mapToLong(Attendee::seats).sum();
        Values.within((int) Math.min(students, Integer.MAX_VALUE), 0, Limits.STUDENTS, "the number of students");
        problem.rooms().forEach(this::add);
        problem.courses().forEach(this::add);
        problem.courses().forEach(course -> course.after().forEach(this::entry));
        problem.attendees().forEach(this::add);
        problem.pins().forEach(this::add);
    }

    Entry entry(String course) {
        Entry entry = courses.get(course);
        requireKnown(entry != null, "course", course);
        return entry;
    }

    private void add(Room room) {
        requireNew(rooms.put(room.name(), room), "room", room.name());
        room.features().forEach(this::requireFeature);
        room.unavailable().forEach(this::requireSlot);
    }

    private void add(Course course) {
        Entry entry = new Entry(course);
        requireNew(courses.put(course.name(), entry), "course", course.name());
        course.needs().forEach(this::requireFeature);
        course.rooms().forEach(this::requireRoom);
        course.unavailable().forEach(this::requireSlot);
        course.avoids().forEach(this::requireSlot);
        Values.within(allMeetings.size() + course.lengths().size(), 0, Limits.MEETINGS, "the number of meetings");
        for (int length : course.lengths()) {
            Meeting meeting = new Meeting(allMeetings.size(), course, entry.meetings.size() + 1, length);
            entry.meetings.add(meeting);
            allMeetings.add(meeting);
        }
    }

    private void add(Attendee attendee) {
        Attendee earlier = attendees.get(attendee.kind()).put(attendee.name(), attendee);
        requireNew(earlier, attendee.kind().word(), attendee.name());
        attendee.unavailable().forEach(this::requireSlot);
        attendee.avoids().forEach(this::requireSlot);
        for (String course : attendee.courses()) {
            Entry entry = entry(course);
            entry.attendees.add(attendee);
            entry.enrolment += attendee.seats();
        }
    }

    private void add(Pin pin) {
        List<Meeting> ofCourse = entry(pin.course()).meetings;
        Values.within(pin.meeting(), 1, ofCourse.size(), "the pinned meeting of course " + pin.course());
        pin.slot().ifPresent(this::requireSlot);
        pin.room().ifPresent(this::requireRoom);
        pinsByMeeting
                .computeIfAbsent(ofCourse.get(pin.meeting() - 1).index(), meeting -> new ArrayList<>())
                .add(pin);
    }

    private void requireFeature(String name) {
        requireKnown(features.contains(name), "feature", name);
    }

    private void requireRoom(String name) {
        requireKnown(rooms.containsKey(name), "room", name);
    }

    private void requireSlot(int slot) {
        Values.within(slot, 0, week.slots() - 1, "a slot");
    }

    private static void requireKnown(boolean known, String kind, String name) {
        if (!known) {
            throw new IllegalArgumentException("there is no " + kind + " " + Names.quote(name));
        }
    }

    private static void requireNew(Object earlier, String kind, String name) {
        if (earlier != null) {
            throw new IllegalArgumentException(kind + " " + Names.quote(name) + " is declared twice");
        }
    }
}
