package org.uctp.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;

class SolverTest {
    private static final Settings SEEDED = Settings.defaults().withSeed(1).withThreads(1);

    /** Thirty courses in a ring of students, with too little time for any timetable to be free of penalty. */
    private static Problem ring() {
        Sketch sketch = Sketch.week(3, 4).room("R", 9).room("S", 9).room("T", 9);
        IntStream.range(0, 30).forEach(i -> sketch.courses("c" + i)
                .student("s" + i, "c" + i, "c" + (i + 1) % 30, "c" + (i + 7) % 30));
        return sketch.problem();
    }

    @ParameterizedTest
    @EnumSource
    void findsACompleteTimetableWhereOneIsKnownToExist(Algorithm algorithm) {
        for (long seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.aroundTimetable(seed).problem();
            assertTrue(new Solver(quick(algorithm)).solve(problem).score().sound(), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void breaksNoHardRuleOnAnyProblem(Algorithm algorithm) {
        for (long seed = 0; seed < 40; seed++) {
            assertEquals(
                    List.of(),
                    new Solver(quick(algorithm))
                            .solve(RandomProblems.any(seed))
                            .score()
                            .violations(),
                    "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSeedGivesTheSameTimetableOnAnyNumberOfThreads(Algorithm algorithm) {
        Settings settings = SEEDED.withAlgorithm(algorithm).withIterations(5);
        Result alone = new Solver(settings).solve(ring());
        assertEquals(5, alone.iterations());
        assertEquals(
                alone.timetable(),
                new Solver(settings.withThreads(3)).solve(ring()).timetable());
        assertNotEquals(
                alone.timetable(),
                new Solver(settings.withSeed(2)).solve(ring()).timetable());
    }

    @ParameterizedTest
    @EnumSource
    void stopKeepsTheBestReported(Algorithm algorithm) {
        Solver solver = new Solver(SEEDED.withAlgorithm(algorithm).withTime(Duration.ofHours(1)));
        List<Long> penalties = new ArrayList<>();
        Result result = solver.solve(ring(), progress -> {
            penalties.add(progress.penalty());
            if (progress.iteration() == 3) {
                solver.stop();
            }
        });
        assertTrue(result.stopped() && result.score().sound());
        assertEquals(3, result.iterations());
        assertEquals(penalties.get(penalties.size() - 1), result.score().penalty());
        assertTrue(result.score().penalty() <= penalties.get(3));
        assertTrue(penalties.get(3) < penalties.get(0));
    }

    @ParameterizedTest
    @EnumSource
    void degenerateProblemsEndWithoutSpendingTheTime(Algorithm algorithm) {
        Solver solver = new Solver(SEEDED.withAlgorithm(algorithm).withTime(Duration.ofHours(1)));
        assertEquals(0, solver.solve(Problem.builder().build()).iterations());
        assertEquals(
                0,
                solver.solve(Sketch.week(5, 9).courses("A").student("s", "A").problem())
                        .iterations());
        Result oneSlot = solver.solve(Sketch.week(1, 1)
                .room("R", 9)
                .courses("A", "B")
                .student("s", "A", "B")
                .problem());
        assertEquals(1, oneSlot.score().unplaced().size());
        Result pinned = solver.solve(Sketch.week(5, 9)
                .room("R", 9)
                .courses("A")
                .student("s", "A")
                .pin(Pin.at("A", 1, 8))
                .problem());
        assertEquals(2, pinned.score().penalty());
        assertTrue(oneSlot.iterations() <= 30 && pinned.iterations() <= 30);
    }

    @Test
    void theTimeEndsASearchThatCannotComplete() {
        Sketch sketch = Sketch.week(5, 9).room("R", 99);
        IntStream.range(0, 47).forEach(i -> sketch.courses("c" + i).attendee(Attendee.group("g" + i, i + 1, "c" + i)));
        Result result = new Solver(SEEDED.withTime(Duration.ofMillis(300))).solve(sketch.problem());
        assertEquals(2, result.score().unplaced().size());
        assertFalse(result.stopped());
        Result settled = new Solver(SEEDED.withIterations(20)).solve(sketch.problem());
        assertEquals(
                List.of("c0", "c1"),
                settled.score().unplaced().stream().map(Meeting::label).toList());
    }

    @Test
    void placesAChainOfOrderThatFillsTheWeek() {
        Sketch sketch = Sketch.week(5, 9).room("R", 9).courses("c0");
        IntStream.range(1, 45).forEach(i -> sketch.course(Course.named("c" + i).after(List.of("c" + (i - 1)))));
        assertTrue(new Solver(SEEDED.withIterations(1))
                .solve(sketch.problem())
                .score()
                .sound());
    }

    @Test
    void eachMeetingGetsTheSnuggestRoomThatLeavesTheOthersTheirs() {
        Sketch sketch = Sketch.week(1, 1)
                .room("Hall", 300)
                .room("Large", 100)
                .room("Lab", 20, "sink")
                .room("Middle", 50)
                .course(Course.named("A").expects(15))
                .course(Course.named("B").expects(10).needs(List.of("sink")));
        assertEquals(
                "Timetable[A: Mon 1 in Middle; B: Mon 1 in Lab]",
                new Solver(SEEDED).solve(sketch.problem()).timetable().toString());
    }

    @Test
    void aCourseGetsOneRoomWhereItCan() {
        Sketch sketch = Sketch.week(1, 2)
                .room("Small", 10)
                .room("Large", 100)
                .course(Course.named("A").lengths(List.of(1, 1)))
                .course(Course.named("B").rooms(List.of("Small")));
        Result result = new Solver(SEEDED).solve(sketch.problem());
        for (Meeting meeting : result.timetable().problem().meetingsOf("A")) {
            assertEquals(
                    Optional.of("Large"),
                    result.timetable()
                            .placement(meeting)
                            .flatMap(Placement::room)
                            .map(room -> room.name()));
        }
    }

    @Test
    void likeMeetingsAreNumberedByTime() {
        Sketch sketch = Sketch.week(1, 4)
                .room("R", 9)
                .course(Course.named("A").lengths(List.of(1, 1, 1, 1)))
                .pin(Pin.at("A", 1, 2));
        assertEquals(
                "Timetable[A meeting 1: Mon 3 in R; A meeting 2: Mon 1 in R; A meeting 3: Mon 2 in R; A meeting 4: Mon 4 in R]",
                new Solver(SEEDED).solve(sketch.problem()).timetable().toString());
    }

    @Test
    void refusesSettingsThatMakeNoSense() {
        assertEquals(
                "birds must be from 1 to 1000, not 0",
                assertThrows(IllegalArgumentException.class, () -> SEEDED.with(Parameter.BIRDS, 0))
                        .getMessage());
        Settings greedy = SEEDED.withAlgorithm(Algorithm.MBO).with(Parameter.SHARED, 2);
        assertEquals(
                "neighbours must be at least 5, not 3: the leader keeps one, and hands 2 to each line",
                assertThrows(IllegalArgumentException.class, () -> new Solver(greedy))
                        .getMessage());
    }

    @Test
    void reachesZeroOnTheSmallSochaInstances() throws Exception {
        for (int number = 1; number <= 5; number++) {
            Result result =
                    new Solver(SEEDED.withIterations(2000)).solve(Benchmarks.problem("socha/small" + number + ".tim"));
            assertTrue(result.score().sound());
            assertEquals(0, result.score().penalty());
        }
    }

    @Test
    void keepsTheAllowedSlotsAndPrecedenceOfItc2007() throws Exception {
        assertTrue(new Solver(SEEDED.withIterations(10))
                .solve(Benchmarks.problem("itc2007/comp-2007-2-5.tim"))
                .score()
                .sound());
    }

    private static Settings quick(Algorithm algorithm) {
        return SEEDED.withAlgorithm(algorithm)
                .withIterations(4)
                .with(Parameter.BIRDS, 3)
                .with(Parameter.CLIMB_STEPS, 100);
    }
}
