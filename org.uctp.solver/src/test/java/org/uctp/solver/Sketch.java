package org.uctp.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Rules;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/** Writes a test's problem, and a timetable of it, in a few lines. */
public final class Sketch {
    private final Problem.Builder problem = Problem.builder();
    private final Map<String, Integer> slots = new HashMap<>();
    private final Map<String, String> rooms = new HashMap<>();
    private Rules rules = Rules.DEFAULT;

    /** A week of the first days from Mon on. */
    public static Sketch week(int days, int periods, Integer... breaks) {
        Sketch sketch = new Sketch();
        sketch.problem.week(new Week(Week.STANDARD.days().subList(0, days), periods, List.of(), 0, Set.of(breaks)));
        return sketch;
    }

    public Sketch room(String name, int seats, String... features) {
        return room(Room.of(name, seats, features));
    }

    public Sketch room(Room room) {
        room.features().forEach(problem::feature);
        problem.room(room);
        return this;
    }

    public Sketch courses(String... names) {
        Arrays.stream(names).map(Course::named).forEach(this::course);
        return this;
    }

    public Sketch course(Course.Builder course) {
        course.build().needs().forEach(problem::feature);
        problem.course(course.build());
        return this;
    }

    public Sketch student(String name, String... courses) {
        return attendee(Attendee.student(name, courses));
    }

    public Sketch attendee(Attendee attendee) {
        problem.attendee(attendee);
        return this;
    }

    public Sketch pin(Pin pin) {
        problem.pin(pin);
        return this;
    }

    public Sketch weight(Rule rule, int weight) {
        rules = rules.withWeight(rule, weight);
        return this;
    }

    public Sketch limit(Rule rule, int limit) {
        rules = rules.withLimit(rule, limit);
        return this;
    }

    /** Places the meeting of this label; a null room is none. */
    public Sketch at(String label, int slot, String room) {
        slots.put(label, slot);
        rooms.put(label, room);
        return this;
    }

    public Problem problem() {
        return problem.rules(rules).build();
    }

    public Timetable timetable() {
        Problem built = problem();
        return Timetable.of(built, meeting -> Optional.ofNullable(slots.get(meeting.label()))
                .map(slot -> new Placement(
                        slot, Optional.ofNullable(rooms.get(meeting.label())).flatMap(built::room))));
    }

    public static Meeting meeting(Timetable timetable, String course) {
        return timetable.problem().meetingsOf(course).get(0);
    }
}
