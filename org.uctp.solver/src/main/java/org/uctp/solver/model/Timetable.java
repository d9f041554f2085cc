package org.uctp.solver.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Placements for some or all of a problem's meetings. It may break hard rules: the score says which. */
public final class Timetable {
    private final Problem problem;
    /** By meeting; null where it is unplaced. */
    private final Placement[] placements;

    private Timetable(Problem problem, Placement[] placements) {
        this.problem = problem;
        this.placements = placements;
    }

    /** The timetable in which nothing is placed. */
    public static Timetable empty(Problem problem) {
        return new Timetable(problem, new Placement[problem.meetings().size()]);
    }

    /** The timetable that places each meeting where the function says. */
    public static Timetable of(Problem problem, Function<Meeting, Optional<Placement>> placementOf) {
        Timetable timetable = empty(problem);
        for (Meeting meeting : problem.meetings()) {
            placementOf.apply(meeting).ifPresent(placement -> timetable.set(meeting, placement));
        }
        return timetable;
    }

    /** The problem whose meetings these are. */
    public Problem problem() {
        return problem;
    }

    /** When and where the meeting is; empty if it is unplaced. */
    public Optional<Placement> placement(Meeting meeting) {
        return Optional.ofNullable(placements[indexOf(meeting)]);
    }

    /** The slots that the meeting fills; none if it is unplaced. */
    public List<Integer> slotsOf(Meeting meeting) {
        Placement placement = placements[indexOf(meeting)];
        return placement == null ? List.of() : problem.week().span(placement.slot(), meeting.length());
    }

    /** A copy with the meeting placed so. */
    public Timetable with(Meeting meeting, Placement placement) {
        Timetable copy = new Timetable(problem, placements.clone());
        copy.set(meeting, placement);
        return copy;
    }

    /** A copy with the meeting unplaced. */
    public Timetable without(Meeting meeting) {
        Timetable copy = new Timetable(problem, placements.clone());
        copy.placements[indexOf(meeting)] = null;
        return copy;
    }

    private void set(Meeting meeting, Placement placement) {
        Values.within(placement.slot(), 0, problem.week().slots() - 1, "a meeting's slot");
        placement.room().ifPresent(room -> {
            if (!problem.room(room.name()).equals(placement.room())) {
                throw new IllegalArgumentException("room " + room.name() + " is not of this problem");
            }
        });
        placements[indexOf(meeting)] = placement;
    }

    private int indexOf(Meeting meeting) {
        int index = meeting.index();
        if (index >= placements.length
                || !problem.meetings().get(index).course().equals(meeting.course())) {
            throw new IllegalArgumentException(meeting.label() + " is not of this problem");
        }
        return index;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Timetable timetable
                && Arrays.equals(placements, timetable.placements)
                && problem.equals(timetable.problem);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(placements);
    }

    @Override
    public String toString() {
        return problem.meetings().stream()
                .map(meeting -> meeting.label() + ": "
                        + placement(meeting)
                                .map(placement -> placement.describe(problem.week()))
                                .orElse("unplaced"))
                .collect(Collectors.joining("; ", "Timetable[", "]"));
    }
}
