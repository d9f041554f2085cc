package org.uctp.bench.peers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;
import org.uctp.solver.tim.LossException;
import org.uctp.solver.tim.TimFormat;

/** A problem of Socha's kind, as the tables that both models start from. Meetings and rooms go by their numbers. */
public final class Socha {
    static final int DAYS = Week.STANDARD.days().size();
    static final int PERIODS = Week.STANDARD.periods();
    static final int SLOTS = DAYS * PERIODS;

    /** No slot or room. */
    static final int NONE = -1;

    final int meetings;
    final int rooms;

    /** By meeting: the rooms that fit it. */
    final List<BitSet> fitting = new ArrayList<>();

    final List<Group> groups;

    private final Problem problem;

    /** All the students who attend exactly these meetings. */
    record Group(BitSet meetings, int size) {}

    /**
     * Compiles a problem.
     *
     * @throws IllegalArgumentException if it asks for more than the models express
     */
    public Socha(Problem problem) {
        this.problem = problem;
        check(problem);
        meetings = problem.meetings().size();
        rooms = problem.rooms().size();
        for (Course course : problem.courses()) {
            BitSet fits = new BitSet();
            IntStream.range(0, rooms)
                    .filter(room -> problem.fits(course, problem.rooms().get(room)))
                    .forEach(fits::set);
            fitting.add(fits);
        }
        Map<BitSet, Integer> sizes = new LinkedHashMap<>();
        for (Attendee attendee : problem.attendees()) {
            BitSet attended = new BitSet();
            problem.meetingsOf(attendee).forEach(meeting -> attended.set(meeting.index()));
            sizes.merge(attended, attendee.seats(), Integer::sum);
        }
        groups = sizes.entrySet().stream()
                .map(entry -> new Group(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The problem that was compiled. */
    public Problem problem() {
        return problem;
    }

    Timetable timetable(int[] slotOf, int[] roomOf) {
        return Timetable.of(problem, meeting -> {
            int room = roomOf[meeting.index()];
            return room == NONE
                    ? Optional.empty()
                    : Optional.of(new Placement(
                            slotOf[meeting.index()], Optional.of(problem.rooms().get(room))));
        });
    }

    /** Refuses all but Socha's problem, which is what a {@code .tim} file holds without the sections of ITC-2007. */
    public static void check(Problem problem) {
        try {
            TimFormat.write(problem);
        } catch (LossException beyond) {
            throw refusal(beyond.getMessage());
        }
        for (Course course : problem.courses()) {
            if (!course.unavailable().isEmpty() || !course.after().isEmpty()) {
                throw refusal("course " + course.name() + " rules out slots or follows another course");
            }
            if (problem.rooms().stream().noneMatch(room -> problem.fits(course, room))) {
                throw refusal("no room fits course " + course.name());
            }
        }
    }

    private static IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException("the peers' models do not express this problem: " + reason);
    }
}
