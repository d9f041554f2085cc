package org.uctp.solver.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.Sketch;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

class OpeningsTest {
    @Test
    void saysWhatBlocksEachSlot() {
        Timetable timetable = Sketch.week(1, 4)
                .room("R", 9)
                .courses("A", "B", "C", "D")
                .student("s", "A", "B", "D")
                .attendee(Attendee.lecturer("L", "A").withUnavailable(Set.of(0)))
                .at("B", 1, "R")
                .at("C", 2, "R")
                .at("D", 3, "R")
                .timetable();
        Openings openings = Openings.of(timetable, Sketch.meeting(timetable, "A"));
        assertEquals(
                List.of("lecturer L is unavailable", "student s is in B", "R holds C", "student s is in D"),
                openings.slots().stream()
                        .map(opening -> opening.obstacles().get(0).message())
                        .toList());
        assertEquals(
                "A cannot be placed: in 2 slots it would clash with B and D; in 1 slot lecturer L is unavailable; in 1 slot R holds C",
                openings.summary());
    }

    @Test
    void offersTheMeetingsOwnRoomAndElseTheSnuggest() {
        Timetable timetable = Sketch.week(1, 3)
                .room("Hall", 99)
                .room("Own", 50)
                .room("Snug", 5)
                .courses("A", "B")
                .at("A", 0, "Own")
                .at("B", 2, "Own")
                .timetable();
        assertEquals(
                List.of("Own", "Own", "Snug"),
                Openings.of(timetable, Sketch.meeting(timetable, "A")).slots().stream()
                        .map(opening -> opening.placement()
                                .flatMap(Placement::room)
                                .orElseThrow()
                                .name())
                        .toList());
    }

    @Test
    void agreesWithThePlainScorerOnWhatIsPossibleAndWhatItCosts() {
        for (long seed = 0; seed < 120; seed++) {
            Timetable timetable = RandomProblems.aroundTimetable(seed);
            List<Meeting> meetings = timetable.problem().meetings();
            if (!meetings.isEmpty()) {
                Meeting meeting = meetings.get((int) (seed % meetings.size()));
                assertAgrees(seed % 4 == 0 ? timetable.without(meeting) : timetable, meeting, "seed " + seed);
            }
        }
    }

    private static void assertAgrees(Timetable timetable, Meeting meeting, String seed) {
        long before = Score.of(timetable).penalty();
        for (Opening opening : Openings.of(timetable, meeting).slots()) {
            if (opening.placement().isPresent()) {
                Score after =
                        Score.of(timetable.with(meeting, opening.placement().get()));
                assertTrue(after.sound(), seed);
                assertEquals(after.penalty() - before, opening.penaltyChange(), seed);
            } else {
                for (Room room : timetable.problem().rooms()) {
                    Placement forced =
                            new Placement(opening.slot(), Optional.of(room).filter(any -> !meeting.course()
                                    .online()));
                    assertFalse(Score.of(timetable.with(meeting, forced)).sound(), seed);
                }
            }
        }
    }
}
