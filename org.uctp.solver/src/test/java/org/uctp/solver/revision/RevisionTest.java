package org.uctp.solver.revision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.Result;
import org.uctp.solver.Settings;
import org.uctp.solver.Sketch;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Timetable;

class RevisionTest {
    private final Solver solver = new Solver(Settings.defaults().withSeed(1).withIterations(20));

    @Test
    void aSoundTimetableStaysAsItIsHoweverCostly() {
        for (long seed = 0; seed < 100; seed++) {
            Timetable earlier = RandomProblems.aroundTimetable(seed);
            Result result = solver.revise(earlier);
            assertEquals(earlier, result.timetable(), "seed " + seed);
            assertEquals(0, result.iterations());
        }
    }

    @Test
    void movesOnlyWhatMustMoveAndToWhereItCostsLeast() {
        assertChanges(
                Sketch.week(2, 3)
                        .room("R", 9)
                        .course(Course.named("A").unavailable(Set.of(0, 1)))
                        .courses("B", "Z")
                        .student("s", "A", "B")
                        .student("z", "Z")
                        .at("A", 0, "R")
                        .at("B", 3, "R")
                        .at("Z", 2, "R"),
                "A moves from Mon 1 in R to Tue 2 in R");
    }

    @Test
    void changesRoomsRatherThanTimes() {
        assertChanges(
                Sketch.week(1, 2)
                        .room("Small", 10)
                        .room("Large", 100)
                        .course(Course.named("A").expects(50))
                        .courses("B")
                        .at("A", 0, "Small")
                        .at("B", 0, "Large"),
                "A stays at Mon 1, and changes from Small to Large",
                "B stays at Mon 1, and changes from Large to Small");
    }

    @Test
    void makesWayForANewCourse() {
        assertChanges(
                Sketch.week(1, 3)
                        .room("R", 9)
                        .courses("A", "Z")
                        .course(Course.named("New").unavailable(Set.of(1, 2)))
                        .at("A", 0, "R")
                        .at("Z", 1, "R"),
                "A moves from Mon 1 in R to Mon 3 in R",
                "New is placed at Mon 1 in R");
    }

    @Test
    void saysWhatLosesItsPlace() {
        assertChanges(
                Sketch.week(1, 1)
                        .room("R", 9)
                        .course(Course.named("A").expects(10))
                        .at("A", 0, "R"),
                "A loses its place at Mon 1 in R");
    }

    private void assertChanges(Sketch sketch, String... expected) {
        Timetable earlier = sketch.timetable();
        Result result = solver.revise(earlier);
        assertTrue(result.score().violations().isEmpty());
        assertEquals(
                List.of(expected),
                Change.between(earlier, result.timetable()).stream()
                        .map(Change::message)
                        .toList());
    }
}
