package org.uctp.solver.search.start;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.uctp.solver.Sketch;
import org.uctp.solver.model.Course;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

class ColouringTest {
    private final Sketch sketch = Sketch.week(1, 4).room("R", 99).room("S", 99);

    @Test
    void largestEnrolmentGoesFirst() {
        sketch.courses("A", "B", "C").student("s1", "B").student("s2", "B").student("s3", "C");
        assertEquals(Set.of("B"), firstChoices(new Schedule(Instance.of(sketch.problem()))));
    }

    @Test
    void largestDegreeGoesBeforeLargestEnrolment() {
        sketch.course(Course.named("A").expects(50))
                .courses("B", "C")
                .student("s1", "A", "B")
                .student("s2", "B", "C");
        assertEquals(Set.of("B"), firstChoices(new Schedule(Instance.of(sketch.problem()))));
    }

    @Test
    void saturationDegreeGoesBeforeLargestDegree() {
        sketch.courses("Placed", "Next", "Hub", "X", "Y")
                .student("s1", "Placed", "Next")
                .student("s2", "Hub", "X")
                .student("s3", "Hub", "Y");
        Schedule schedule = new Schedule(Instance.of(sketch.problem()));
        assertEquals(Set.of("Hub"), firstChoices(schedule));
        schedule.tryPlace(0, 0);
        assertEquals(Set.of("Next"), firstChoices(schedule));
    }

    @Test
    void chanceAndNotTheOrderOfRowsBreaksTies() {
        assertEquals(
                Set.of("A", "B", "C"),
                firstChoices(
                        new Schedule(Instance.of(sketch.courses("A", "B", "C").problem()))));
    }

    private static Set<String> firstChoices(Schedule schedule) {
        Set<String> chosen = new HashSet<>();
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 30; round++) {
            int meeting = new Colouring(schedule, new Windows(schedule.instance), random).takeHardest();
            chosen.add(schedule.instance.problem.meetings().get(meeting).label());
        }
        return chosen;
    }
}
