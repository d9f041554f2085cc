package org.uctp.solver.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.uctp.solver.Sketch;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Rule;

/** Each test has a bystander, Z, who breaks nothing. */
class HardRulesTest {
    private final Sketch sketch = Sketch.week(2, 4, 1)
            .room("R", 2)
            .room("S", 9)
            .room("T", 9)
            .courses("Z")
            .student("z", "Z")
            .at("Z", 0, "T");

    @Test
    void nobodyIsInTwoPlacesAtOnce() {
        sketch.course(Course.named("A").lengths(List.of(2)))
                .courses("B")
                .student("s", "A", "B")
                .attendee(Attendee.lecturer("L", "B", "A"));
        assertBreaks(sketch.at("A", 0, "R").at("B", 1, "S"), "A and B clash at Mon 2 for student s and lecturer L");
        assertEquals(2, Score.of(sketch.timetable()).hard());
    }

    @Test
    void toleratingClashesExcusesSingleStudentsOnly() {
        sketch.weight(Rule.STUDENT_CLASH, 5)
                .courses("A", "B")
                .student("s", "A", "B")
                .attendee(Attendee.group("g", 1, "A", "B"));
        assertBreaks(sketch.at("A", 0, "R").at("B", 0, "S"), "A and B clash at Mon 1 for group g");
    }

    @Test
    void meetingsOfOneCourseNeverOverlap() {
        sketch.course(Course.named("A").lengths(List.of(2, 1))).student("s", "A");
        assertBreaks(
                sketch.at("A meeting 1", 0, "R").at("A meeting 2", 1, "S"),
                "A meeting 1 and A meeting 2 overlap at Mon 2");
    }

    @Test
    void aRoomHoldsOneMeetingAtATime() {
        sketch.course(Course.named("A").lengths(List.of(2))).courses("B");
        assertBreaks(sketch.at("A", 0, "R").at("B", 1, "R"), "A and B share room R at Mon 2");
    }

    @Test
    void aRoomSeatsGroupsAndExpectedSizesButNoLecturer() {
        sketch.courses("A", "C")
                .course(Course.named("B").expects(4))
                .attendee(Attendee.group("g", 3, "A"))
                .attendee(Attendee.group("h", 2, "C"))
                .attendee(Attendee.lecturer("L", "C"));
        assertBreaks(
                sketch.at("A", 0, "R").at("B", 1, "R").at("C", 2, "R"),
                "A cannot be at Mon 1 in R: R seats 2 of the 3 needed",
                "B cannot be at Mon 2 in R: R seats 2 of the 4 needed");
    }

    @Test
    void aRoomHasTheFeaturesAndIsAllowed() {
        sketch.course(Course.named("A").needs(List.of("sink")).rooms(List.of("S")));
        assertBreaks(
                sketch.at("A", 0, "R"), "A cannot be at Mon 1 in R: R lacks sink and is not among the course's rooms");
    }

    @Test
    void onlyOnlineCoursesGoWithoutARoom() {
        sketch.courses("A")
                .course(Course.named("B").online(true))
                .course(Course.named("C").online(true));
        assertBreaks(
                sketch.at("A", 0, null).at("B", 0, null).at("C", 0, "R"),
                "A at Mon 1 has no room",
                "C cannot be at Mon 1 in R: it is online, and takes no room");
    }

    @Test
    void noMeetingSpansABreakOrTwoDays() {
        sketch.course(Course.named("A").lengths(List.of(2)))
                .course(Course.named("B").lengths(List.of(2)));
        assertBreaks(
                sketch.at("A", 1, "R").at("B", 3, "R"),
                "A cannot be at Mon 2 in R: its 2 periods would span a break",
                "B cannot be at Mon 4 in R: its 2 periods would run past the end of the day");
    }

    @Test
    void unavailableTimesHoldForEveryPeriodOfAMeeting() {
        sketch.room(new Room("U", 9, List.of(), Set.of(1)))
                .course(Course.named("A").lengths(List.of(2)).unavailable(Set.of(1)))
                .attendee(Attendee.lecturer("L", "A").withUnavailable(Set.of(1)))
                .attendee(Attendee.group("g", 2, "A").withUnavailable(Set.of(0)));
        assertBreaks(
                sketch.at("A", 0, "U"),
                "A cannot be at Mon 1 in U: course A is unavailable",
                "A cannot be at Mon 1 in U: lecturer L is unavailable",
                "A cannot be at Mon 1 in U: group g is unavailable",
                "A cannot be at Mon 1 in U: room U is unavailable");
    }

    @Test
    void differentDaysHoldOnlyWhereAskedFor() {
        sketch.course(Course.named("A").lengths(List.of(1, 1)).onDifferentDays(true))
                .course(Course.named("B").lengths(List.of(1, 1)));
        assertBreaks(
                sketch.at("A meeting 1", 0, "R")
                        .at("A meeting 2", 3, "R")
                        .at("B meeting 1", 1, "R")
                        .at("B meeting 2", 2, "R"),
                "A meeting 1 and A meeting 2 must be on different days, but share Mon");
    }

    @Test
    void aLaterCourseWaitsForTheEndOfTheEarlier() {
        sketch.course(Course.named("A").lengths(List.of(2)))
                .course(Course.named("B").after(List.of("A")))
                .course(Course.named("C").after(List.of("A")));
        assertBreaks(
                sketch.at("A", 0, "R").at("B", 1, "S").at("C", 2, "S"),
                "B at Mon 2 must start after A at Mon 1 has ended");
    }

    @Test
    void pinsFixTimeAndRoom() {
        sketch.courses("A").pin(Pin.at("A", 1, 4)).pin(Pin.in("A", 1, "S")).pin(Pin.at("Z", 1, 0));
        assertBreaks(
                sketch.at("A", 0, "R"),
                "A cannot be at Mon 1 in R: it is pinned at Tue 1",
                "A cannot be at Mon 1 in R: it is pinned in S");
    }

    @Test
    void anUnplacedMeetingBreaksNoRuleButLeavesTheTimetableIncomplete() {
        Score score = Score.of(sketch.courses("A").timetable());
        assertEquals(List.of(), score.violations());
        assertEquals("A", score.unplaced().get(0).label());
        assertFalse(score.sound());
    }

    private static void assertBreaks(Sketch sketch, String... messages) {
        assertEquals(
                List.of(messages),
                Score.of(sketch.timetable()).violations().stream()
                        .map(Violation::message)
                        .toList());
    }
}
