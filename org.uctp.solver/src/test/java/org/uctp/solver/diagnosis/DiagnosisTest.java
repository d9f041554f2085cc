package org.uctp.solver.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.Sketch;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

class DiagnosisTest {
    private static Sketch roomy(int days, int periods, Integer... breaks) {
        return Sketch.week(days, periods, breaks).room("R", 9).room("S", 9).room("T", 9);
    }

    @Test
    void aProblemBuiltAroundATimetableDrawsNone() {
        for (long seed = 0; seed < 3000; seed++) {
            Timetable known = RandomProblems.aroundTimetable(seed);
            assertEquals(List.of(), Score.of(known).violations(), "seed " + seed);
            assertEquals(List.of(), Diagnosis.of(known.problem()), "seed " + seed);
        }
    }

    @Test
    void namesTheNearestMissesOfACourseThatNoRoomFits() {
        assertFinds(
                Sketch.week(1, 2)
                        .room("Lab 2", 30, "fume-hood")
                        .room("A101", 120)
                        .room("B", 5)
                        .room("C", 4)
                        .course(Course.named("CH201").expects(31).needs(List.of("fume-hood"))),
                "COURSE 0: no room fits course CH201: it needs 31 seats and fume-hood. \"Lab 2\" has fume-hood but seats 30; A101 seats 120 but lacks fume-hood; B seats 5 and lacks fume-hood");
    }

    @Test
    void findsAStudentWithMoreCoursesThanSlotsUnlessClashesAreTolerated() {
        Sketch sketch = roomy(1, 2).courses("A", "B", "C").student("z", "A").student("s", "A", "B", "C");
        assertFinds(
                sketch,
                "ATTENDEE 1: student s has 3 periods to attend, 2 available: A, B and C; drop a course or open more time");
        assertFinds(sketch.weight(Rule.STUDENT_CLASH, 1));
    }

    @Test
    void findsALecturerWithTooFewPeriods() {
        assertFinds(
                roomy(2, 3)
                        .course(Course.named("A").lengths(List.of(2, 2)))
                        .attendee(Attendee.lecturer("L", "A").withUnavailable(Set.of(0, 1, 2))),
                "ATTENDEE 0: lecturer L has 4 periods to teach, 3 available (Tue): A; drop a course or open more time");
    }

    @Test
    void findsTheCrowdedPartOfAnOtherwiseLooseWeek() {
        Set<Integer> late = Set.of(1, 2, 3, 4, 5);
        assertFinds(
                roomy(2, 3)
                        .course(Course.named("A").unavailable(late))
                        .course(Course.named("B").unavailable(late))
                        .courses("C")
                        .attendee(Attendee.group("g", 5, "A", "B", "C")),
                "ATTENDEE 0: group g has 2 periods to attend, 1 available (Mon 1): A and B; drop a course or open more time");
    }

    @Test
    void reportsACourseThatMeetsTooOftenOnceAndNotAtEachStudent() {
        assertFinds(
                roomy(1, 2).course(Course.named("A").lengths(List.of(1, 1, 1))).student("s", "A"),
                "COURSE 0: course A has 3 periods to hold, 2 available");
    }

    @Test
    void findsMoreMeetingsThanRoomSlots() {
        assertFinds(
                Sketch.week(1, 2).room("R", 9).courses("A", "B", "C"),
                "ROOM 0: room R has 3 periods to hold, 2 available: no other room can take A, B and C; add a room or open more time");
    }

    @Test
    void findsASetOfRoomsThatNoOneCourseNames() {
        assertFinds(
                roomy(1, 1)
                        .room("U", 9)
                        .room("V", 9)
                        .course(Course.named("A").rooms(List.of("R", "S")))
                        .course(Course.named("B").rooms(List.of("S", "T")))
                        .course(Course.named("C").rooms(List.of("R", "T")))
                        .course(Course.named("D").rooms(List.of("R", "T"))),
                "ROOM 0, ROOM 1, ROOM 2: rooms R, S and T have 4 periods to hold, 3 available: no other room can take A, B, C and D; add a room or open more time");
    }

    @Test
    void findsARoomThatIsShortOnlyAtSomeTimes() {
        assertFinds(
                Sketch.week(1, 3)
                        .room("R", 9)
                        .course(Course.named("A").unavailable(Set.of(1, 2)))
                        .course(Course.named("B").unavailable(Set.of(1, 2))),
                "ROOM 0: room R has 2 periods to hold, 1 available at the times open to them (Mon 1): no other room can take A and B; add a room or open more time");
    }

    @Test
    void namesAllCoursesThatClashPairwise() {
        assertFinds(
                roomy(1, 2)
                        .courses("A", "B", "C", "Z")
                        .student("s1", "A", "B")
                        .student("s2", "B", "C")
                        .student("s3", "C", "A")
                        .student("z", "A", "Z"),
                "COURSE 0, COURSE 1, COURSE 2: courses A, B and C all clash with each other, since each two share a student, group or lecturer: they need 3 slots, 2 available");
    }

    @Test
    void findsAMeetingLongerThanAnyStretch() {
        assertFinds(
                roomy(1, 4, 1).course(Course.named("A").lengths(List.of(3))),
                "COURSE 0: course A lasts 3 periods, but the longest stretch open to it is 2 periods; no meeting spans a break or two days, so shorten or split it");
        assertFinds(
                roomy(1, 3)
                        .course(Course.named("A").lengths(List.of(2)))
                        .attendee(Attendee.lecturer("L", "A").withUnavailable(Set.of(1))),
                "COURSE 0: course A lasts 2 periods, but the longest stretch open to it is 1 period, given the unavailable times of lecturer L");
        assertFinds(
                Sketch.week(1, 2)
                        .room(new Room("R", 9, List.of(), Set.of(0, 1)))
                        .courses("A"),
                "COURSE 0: no time is open to course A, given the unavailable times of room R");
    }

    @Test
    void findsMoreMeetingsOnDifferentDaysThanDays() {
        assertFinds(
                roomy(3, 2)
                        .course(Course.named("A")
                                .lengths(List.of(1, 1, 1))
                                .onDifferentDays(true)
                                .unavailable(Set.of(2, 3))),
                "COURSE 0: course A has 3 meetings on different days, but only 2 days are open to them (Mon and Wed)");
    }

    @Test
    void findsCyclesOfOrder() {
        assertFinds(
                roomy(1, 9)
                        .course(Course.named("Z").after(List.of("B")))
                        .course(Course.named("A").after(List.of("B")))
                        .course(Course.named("B").after(List.of("A")))
                        .course(Course.named("C").after(List.of("C"))),
                "COURSE 1, COURSE 2: the order goes in a circle: A after B after A; remove one of these \"after\" clauses",
                "COURSE 3: the order goes in a circle: C after C; remove one of these \"after\" clauses");
    }

    @Test
    void namesOnlyTheEndsOfALongCycle() {
        Sketch sketch = roomy(1, 9);
        for (int course = 0; course < 1000; course++) {
            sketch.course(Course.named("C" + course).online(true).after(List.of("C" + (course + 1) % 1000)));
        }
        assertEquals(
                List.of("the order goes in a circle: C0 after C1 after C2 after C3 after 993 more courses after C997"
                        + " after C998 after C999 after C0; remove one of these \"after\" clauses"),
                Diagnosis.of(sketch.problem()).stream()
                        .map(Impossibility::message)
                        .toList());
    }

    @Test
    void namesOnlyTheFirstOfManyNeeds() {
        List<String> features =
                IntStream.range(0, 1000).mapToObj(number -> "f" + number).toList();
        Problem.Builder problem = Problem.builder().room(new Room("R", 9, List.of(), Set.of()));
        features.forEach(problem::feature);
        problem.course(Course.named("A").needs(features).build());
        assertEquals(
                List.of("no room fits course A: it needs f0, f1, f2, f3, f4, f5, f6, f7 and 992 more. R seats 9 but"
                        + " lacks f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12 and 987 more"),
                Diagnosis.of(problem.build()).stream()
                        .map(Impossibility::message)
                        .toList());
    }

    @Test
    void findsAChainOfOrderThatRunsOutOfWeek() {
        assertFinds(
                roomy(1, 2)
                        .courses("A")
                        .course(Course.named("B").after(List.of("A")))
                        .course(Course.named("C").after(List.of("B"))),
                "COURSE 2: course C has no time left: with C after B after A, B lasts until Mon 2 at the earliest, and too little is open after that");
    }

    @Test
    void reportsContradictoryPinsOnBoth() {
        assertFinds(
                roomy(1, 3).courses("A").pin(Pin.at("A", 1, 0)).pin(Pin.at("A", 1, 1)),
                "PIN 0, PIN 1: A is pinned both at Mon 1 and at Mon 2");
        assertFinds(
                roomy(1, 3)
                        .courses("A", "B")
                        .student("s", "A", "B")
                        .pin(Pin.at("A", 1, 0))
                        .pin(Pin.at("B", 1, 0)),
                "PIN 0, PIN 1: B is pinned at Mon 1, but student s is in A, which is pinned too");
        assertFinds(
                roomy(1, 3)
                        .courses("A", "B")
                        .pin(Pin.at("A", 1, 0))
                        .pin(Pin.at("B", 1, 0))
                        .pin(Pin.in("A", 1, "R"))
                        .pin(Pin.in("B", 1, "R")),
                "PIN 0, PIN 2, PIN 1, PIN 3: A and B are both pinned in R at Mon 1");
        assertFinds(
                roomy(1, 3)
                        .courses("A")
                        .course(Course.named("B").after(List.of("A")))
                        .pin(Pin.at("A", 1, 2))
                        .pin(Pin.at("B", 1, 0)),
                "PIN 0, PIN 1: B is pinned at Mon 1, but it must follow A at Mon 3, which is pinned too");
    }

    @Test
    void reportsAPinAgainstAHardRuleOnBoth() {
        assertFinds(
                roomy(1, 3)
                        .courses("A")
                        .attendee(Attendee.lecturer("L", "A").withUnavailable(Set.of(0)))
                        .pin(Pin.at("A", 1, 0)),
                "PIN 0, ATTENDEE 0: A is pinned at Mon 1, but lecturer L is unavailable then");
        assertFinds(
                roomy(1, 3).room("U", 2).course(Course.named("A").expects(3)).pin(Pin.in("A", 1, "U")),
                "PIN 0, COURSE 0: A is pinned in U, but U seats 2 of the 3 needed");
    }

    @Test
    void blamesAPinThatLeavesAnotherCourseNoTime() {
        assertFinds(
                roomy(1, 3)
                        .courses("A")
                        .course(Course.named("B").after(List.of("A")))
                        .pin(Pin.at("A", 1, 2)),
                "COURSE 1, PIN 0: with A pinned, course B has no time left: with B after A, A lasts until Mon 3 at the earliest, and too little is open after that");
    }

    private static void assertFinds(Sketch sketch, String... expected) {
        assertEquals(
                List.of(expected),
                Diagnosis.of(sketch.problem()).stream()
                        .map(found -> found.subjects().stream()
                                        .map(subject -> subject.type() + " " + subject.index())
                                        .collect(Collectors.joining(", "))
                                + ": " + found.message())
                        .toList());
    }
}
