package org.uctp.solver.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.uctp.solver.Sketch;

class ProblemTest {
    @Test
    void refusesWhatMakesNoSense() {
        assertRefused("there is no course \"A 2\"", Sketch.week(1, 2).student("s", "A 2")::problem);
        assertRefused("course A is declared twice", Sketch.week(1, 2).courses("A", "A")::problem);
        assertRefused(
                "a slot must be from 0 to 1, not 2",
                Sketch.week(1, 2).courses("A").pin(Pin.at("A", 1, 2))::problem);
        assertRefused("the number of periods must be from 1 to 32, not 33", () -> Sketch.week(1, 33));
    }

    @Test
    void eachKindHasItsOwnNames() {
        Problem problem = Sketch.week(1, 2)
                .room("101", 5)
                .courses("101")
                .student("101", "101")
                .attendee(Attendee.lecturer("101", "101"))
                .problem();
        assertEquals(1, problem.enrolment(problem.course("101").orElseThrow()));
    }

    @Test
    void aTimetableRefusesTheMeetingsOfAnotherProblem() {
        Timetable timetable = Sketch.week(1, 2).courses("A").timetable();
        Meeting foreign = Sketch.week(1, 2).courses("B").problem().meetings().get(0);
        assertRefused("B is not of this problem", () -> timetable.placement(foreign));
    }

    @Test
    void aWeekDescribesSlotsAsStretches() {
        Week week = new Week(
                List.of("Mon", "Tue"),
                3,
                List.of(LocalTime.of(9, 0), LocalTime.of(10, 0), LocalTime.of(13, 0)),
                50,
                Set.of(1));
        assertEquals("Mon 09:00 to 10:50, Tue", week.describe(List.of(5, 4, 3, 1, 0)));
        assertEquals("Mon 13:00, Tue 09:00", week.describe(List.of(2, 3)));
    }

    private static void assertRefused(String message, Executable action) {
        assertEquals(
                message, assertThrows(IllegalArgumentException.class, action).getMessage());
    }
}
