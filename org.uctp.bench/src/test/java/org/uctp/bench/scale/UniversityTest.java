package org.uctp.bench.scale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

class UniversityTest {
    @Test
    void hasItsStatedSizeAndASoundTimetable() {
        Timetable planted = University.generate(2, 1);
        Problem problem = planted.problem();
        assertEquals(4_000, problem.courses().size());
        assertEquals(40_000, problem.attendees(Attendee.Kind.STUDENT).size());
        assertEquals(200, problem.rooms().size());
        assertEquals(
                8_000, problem.meetings().stream().mapToInt(Meeting::length).sum());
        assertTrue(problem.courses().stream()
                .allMatch(course -> problem.lecturersOf(course).size() == 1));
        assertTrue(Score.of(planted).sound());
    }

    @Test
    void dependsOnTheSeedAlone() {
        Timetable first = University.generate(1, 1);
        assertEquals(first, University.generate(1, 1));
        assertNotEquals(first, University.generate(1, 2));
    }
}
