package org.uctp.bench.peers;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.uctp.solver.model.Timetable;

/** Timefold's planning solution: each lesson takes one place, from the range of the places whose rooms fit it. */
@PlanningSolution
public final class Plan {
    Socha problem;

    @PlanningEntityCollectionProperty
    List<Lesson> lessons;

    @PlanningScore
    HardSoftScore score;

    /** A room in a slot. */
    public record Place(int slot, int room) {}

    /** A meeting to place. */
    @PlanningEntity
    public static final class Lesson {
        @PlanningId
        Integer meeting;

        @ValueRangeProvider
        List<Place> places;

        @PlanningVariable
        Place place;

        /** For Timefold's cloner. */
        public Lesson() {}
    }

    /** For Timefold's cloner. */
    public Plan() {}

    /** Nothing is placed, and the lessons with the fewest rooms, then the most students, come first. */
    Plan(Socha problem) {
        this.problem = problem;
        List<Place> all = IntStream.range(0, Socha.SLOTS * problem.rooms)
                .mapToObj(number -> new Place(number / problem.rooms, number % problem.rooms))
                .toList();
        lessons = new ArrayList<>();
        for (int meeting = 0; meeting < problem.meetings; meeting++) {
            Lesson lesson = new Lesson();
            lesson.meeting = meeting;
            lesson.places = all.stream()
                    .filter(place -> problem.fitting.get(lesson.meeting).get(place.room()))
                    .toList();
            lessons.add(lesson);
        }
        lessons.sort(Comparator.<Lesson>comparingInt(lesson -> lesson.places.size())
                .thenComparingInt(lesson ->
                        -problem.problem().enrolment(problem.problem().courses().get(lesson.meeting))));
    }

    Timetable timetable() {
        int[] slotOf = new int[problem.meetings];
        int[] roomOf = new int[problem.meetings];
        for (Lesson lesson : lessons) {
            slotOf[lesson.meeting] = lesson.place == null ? Socha.NONE : lesson.place.slot();
            roomOf[lesson.meeting] = lesson.place == null ? Socha.NONE : lesson.place.room();
        }
        return problem.timetable(slotOf, roomOf);
    }
}
