package org.uctp.solver.score;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.uctp.solver.Sketch;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Rule;

/** Course Pn meets online in period n of Monday. The bystander z has a day that costs nothing. */
class SoftRulesTest {
    private static Sketch monday(Integer... breaks) {
        Sketch sketch = Sketch.week(2, 6, breaks);
        for (int period = 1; period <= 6; period++) {
            sketch.course(Course.named("P" + period).online(true)).at("P" + period, period - 1, null);
        }
        return sketch.student("z", "P1", "P2");
    }

    @Test
    void aLoneClassCountsOnceForEachMemberOfAGroupAndNeverForALecturer() {
        assertCosts(
                monday().student("s", "P2")
                        .attendee(Attendee.group("g", 30, "P3"))
                        .attendee(Attendee.lecturer("L", "P3")),
                "lone-class 1: student s, Mon 2",
                "lone-class 30: group g, Mon 3");
    }

    @Test
    void aLongMeetingIsNoLoneClass() {
        assertCosts(monday().course(Course.named("A").lengths(List.of(2)).online(true))
                .at("A", 6, null)
                .student("s", "A"));
    }

    @Test
    void aLongRunCountsEachPeriodBeyondTheLimit() {
        assertCosts(monday().student("s", "P1", "P2", "P3", "P4"), "long-run 2: student s, Mon 1 to 4");
        assertCosts(
                monday().limit(Rule.LONG_RUN, 3).weight(Rule.LONG_RUN, 7).student("s", "P1", "P2", "P3", "P4"),
                "long-run 7: student s, Mon 1 to 4");
    }

    @Test
    void aBreakEndsARun() {
        assertCosts(monday(1).student("s", "P1", "P2", "P3", "P4", "P5"), "long-run 1: student s, Mon 3 to 5");
    }

    @Test
    void theLastPeriodCounts() {
        assertCosts(monday().weight(Rule.LAST_PERIOD, 3).student("s", "P5", "P6"), "last-period 3: student s, Mon 6");
    }

    @Test
    void gapsCountForStudentsAndLecturersApart() {
        Attendee lecturer = Attendee.lecturer("L", "P1", "P5");
        assertCosts(
                monday().weight(Rule.GAP, 1).student("s", "P1", "P4").attendee(lecturer),
                "gap 2: student s, Mon 2 to 3");
        assertCosts(
                monday().weight(Rule.LECTURER_GAP, 2).student("s", "P1", "P4").attendee(lecturer),
                "lecturer-gap 6: lecturer L, Mon 2 to 4");
    }

    @Test
    void theDailyLoadCountsForStudentsAndLecturersApart() {
        Sketch sketch = monday().weight(Rule.DAILY_LOAD, 1)
                .limit(Rule.DAILY_LOAD, 2)
                .weight(Rule.LECTURER_DAILY_LOAD, 5)
                .limit(Rule.LECTURER_DAILY_LOAD, 3)
                .student("s", "P1", "P2", "P4", "P5")
                .attendee(Attendee.lecturer("L", "P1", "P2", "P3", "P4"));
        assertCosts(
                sketch,
                "daily-load 2: student s, Mon 1 to 2, Mon 4 to 5",
                "lecturer-daily-load 5: lecturer L, Mon 1 to 4");
    }

    @Test
    void anAvoidedPeriodCountsOnceForEachWhoAvoidsIt() {
        Sketch sketch = monday().course(
                        Course.named("A").lengths(List.of(2)).online(true).avoids(Set.of(6, 7, 8)))
                .at("A", 6, null)
                .attendee(Attendee.lecturer("L", "A").withAvoids(Set.of(7)))
                .attendee(Attendee.group("g", 30, "A").withAvoids(Set.of(0, 6)));
        assertCosts(
                sketch,
                "avoided 20: course A, Tue 1 to 2",
                "avoided 10: lecturer L, Tue 2",
                "avoided 10: group g, Tue 1");
    }

    @Test
    void aToleratedClashCountsEachMeetingBeyondTheFirstInEachPeriod() {
        Sketch sketch = monday().weight(Rule.STUDENT_CLASH, 100)
                .course(Course.named("A").lengths(List.of(2)).online(true))
                .at("A", 0, null)
                .course(Course.named("B").online(true))
                .at("B", 0, null)
                .student("s", "P1", "P2", "A", "B");
        assertCosts(sketch, "student-clash 300: student s, Mon 1 to 2");
    }

    @Test
    void aRuleOfWeightZeroIsOff() {
        assertCosts(monday().weight(Rule.LONE_CLASS, 0).student("s", "P2"));
    }

    private static void assertCosts(Sketch sketch, String... expected) {
        Score score = Score.of(sketch.timetable());
        assertEquals(
                List.of(expected),
                score.costs().stream()
                        .map(cost -> cost.rule().id() + " " + cost.penalty() + ": " + cost.who() + ", " + cost.when())
                        .toList());
        assertEquals(score.costs().stream().mapToLong(Cost::penalty).sum(), score.penalty());
        assertEquals(List.of(), score.violations());
    }
}
