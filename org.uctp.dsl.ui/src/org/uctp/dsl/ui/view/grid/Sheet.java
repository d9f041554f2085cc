package org.uctp.dsl.ui.view.grid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.ui.runs.Draft;
import org.uctp.dsl.ui.runs.Pinning;
import org.uctp.dsl.ui.style.Words;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;
import org.uctp.solver.revision.Change;

/** A timetable as the grid presents it: each meeting's words, colour and marks. Build it off the UI thread. */
public final class Sheet {
    private static final int NAMES_MEASURED = 60;
    private static final int UNPLACED = -1;

    private final Draft draft;
    private final Set<Meeting> broken = new HashSet<>();
    private final Set<Meeting> changed = new HashSet<>();
    private final Map<String, Integer> hues;
    private final Map<String, String> lecturers = new HashMap<>();
    private final List<String> usualNames;
    /** By meeting; the layout asks for each of them many times. */
    private final int[] slots;

    /** The sheet of a timetable, with the changes that led to it marked. */
    public Sheet(Draft draft, List<Change> changes) {
        this.draft = draft;
        draft.score().violations().forEach(violation -> broken.addAll(violation.meetings()));
        changes.forEach(change -> changed.add(change.meeting()));
        slots = problem().meetings().stream()
                .mapToInt(meeting ->
                        timetable().placement(meeting).map(Placement::slot).orElse(UNPLACED))
                .toArray();
        List<Course> courses = problem().courses();
        hues = Hues.of(courses.stream().map(Course::name).toList());
        for (Course course : courses) {
            List<String> names =
                    problem().lecturersOf(course).stream().map(Attendee::name).toList();
            lecturers.put(course.name(), String.join(", ", names));
        }
        List<String> byLength = problem().meetings().stream()
                .filter(meeting -> meeting.length() == 1)
                .map(meeting -> meeting.course().name())
                .sorted(Comparator.comparingInt(String::length))
                .toList();
        int usual = (3 * byLength.size() + 3) / 4;
        usualNames = byLength.subList(Math.max(0, usual - NAMES_MEASURED), usual);
    }

    /** The timetable. */
    public Timetable timetable() {
        return draft.timetable();
    }

    boolean shows(Timetable timetable) {
        return draft.has(timetable);
    }

    Problem problem() {
        return draft.problem();
    }

    Week week() {
        return problem().week();
    }

    /** The longest names on the cards of one period, but for the top quarter, which may be cut short. */
    List<String> usualNames() {
        return usualNames;
    }

    int hue(Meeting meeting) {
        return hues.get(meeting.course().name());
    }

    boolean isBroken(Meeting meeting) {
        return broken.contains(meeting);
    }

    boolean isChanged(Meeting meeting) {
        return changed.contains(meeting);
    }

    boolean isPinned(Meeting meeting) {
        return !problem().pinsOf(meeting).isEmpty();
    }

    boolean isPlaced(Meeting meeting) {
        return slots[meeting.index()] != UNPLACED;
    }

    /** The first slot of a placed meeting. */
    int slot(Meeting meeting) {
        return slots[meeting.index()];
    }

    String lecturers(Meeting meeting) {
        return lecturers.get(meeting.course().name());
    }

    String room(Meeting meeting) {
        Optional<Room> room = timetable().placement(meeting).flatMap(Placement::room);
        return room.map(Room::name).orElse(meeting.course().online() ? "online" : "no room");
    }

    /** Everything about a meeting, in one line. */
    String describe(Meeting meeting) {
        StringBuilder text = new StringBuilder(meeting.label());
        if (!meeting.course().title().isEmpty()) {
            text.append(" · ").append(meeting.course().title());
        }
        List<Integer> slots = timetable().slotsOf(meeting);
        text.append(" · ").append(slots.isEmpty() ? "unplaced" : week().describe(slots) + " · " + room(meeting));
        if (!lecturers(meeting).isEmpty()) {
            text.append(" · ").append(lecturers(meeting));
        }
        text.append(" · ").append(Words.count(problem().seatsNeeded(meeting.course()), "student"));
        if (isPinned(meeting)) {
            boolean time = Pinning.TIME.holds(problem(), meeting);
            boolean room = Pinning.ROOM.holds(problem(), meeting);
            text.append(" · ").append(time && room ? "time and room" : time ? "time" : "room");
            text.append(" pinned");
        }
        text.append(isChanged(meeting) ? " · changed" : "");
        return text.append(isBroken(meeting) ? " · breaks a hard rule" : "").toString();
    }
}
