package org.uctp.bench.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.score.Score;

class PeersTest {
    private static final int COURSES = 12;

    /** Students s0 and s1 are equal, and s3 cannot escape a lone class. */
    private static Problem.Builder tiny() {
        Problem.Builder problem = Problem.builder()
                .feature("lab")
                .feature("piano")
                .room(Room.of("A", 9, "lab"))
                .room(Room.of("B", 9, "lab", "piano"))
                .room(Room.of("C", 9))
                .attendee(Attendee.student("s0", "c0", "c1", "c2", "c3", "c4"))
                .attendee(Attendee.student("s1", "c0", "c1", "c2", "c3", "c4"))
                .attendee(Attendee.student("s2", "c4", "c5", "c6", "c7"))
                .attendee(Attendee.student("s3", "c8"));
        List<List<String>> needs = List.of(List.of(), List.of("lab"), List.of("piano"));
        IntStream.range(0, COURSES)
                .forEach(i -> problem.course(
                        Course.named("c" + i).needs(needs.get(i % 3)).build()));
        return problem;
    }

    static List<Peer> peers() {
        return List.of(new Timefold(), new CpSat());
    }

    @ParameterizedTest
    @MethodSource("peers")
    void endsWithASoundTimetableWhosePenaltyIsItsObjective(Peer peer) {
        Peer.Answer answer = peer.solve(new Socha(tiny().build()), Duration.ofSeconds(3), 1, 2, timetable -> {});
        Score score = Score.of(answer.timetable());
        assertTrue(score.sound());
        assertTrue(score.penalty() > 0);
        assertEquals(OptionalLong.of(score.penalty()), answer.objective());
    }

    @Test
    void timefoldsScoreFollowsThePlainScorerThroughRandomChanges() {
        Plan plan = new Plan(new Socha(tiny().build()));
        PlanScore incremental = new PlanScore();
        incremental.resetWorkingSolution(plan);
        Random random = new Random(1);
        for (int step = 0; step < 2_000; step++) {
            Plan.Lesson lesson = plan.lessons.get(random.nextInt(COURSES));
            incremental.beforeVariableChanged(lesson, "place");
            lesson.place = lesson.places.get(random.nextInt(lesson.places.size() / 3));
            incremental.afterVariableChanged(lesson, "place");
            Score score = Score.of(plan.timetable());
            assertEquals(
                    score.violations().isEmpty(), incremental.calculateScore().isFeasible(), "step " + step);
            assertEquals(score.penalty(), -incremental.calculateScore().softScore(), "step " + step);
        }
    }

    @Test
    void cpSatsModelAgreesWithThePlainScorerOnRandomSlots() {
        Loader.loadNativeLibraries();
        Socha problem = new Socha(tiny().build());
        Random random = new Random(1);
        int sound = 0;
        for (int trial = 0; trial < 60; trial++) {
            int[] slotOf = random.ints(COURSES, 0, 14).toArray();
            SlotModel model = new SlotModel(problem);
            model.minimisePenalty();
            IntStream.range(0, COURSES)
                    .forEach(meeting -> model.model.addEquality(model.at[meeting][slotOf[meeting]], 1));
            CpSolver solver = new CpSolver();
            solver.getParameters().setNumWorkers(1);
            Score score = Score.of(model.timetable(slotOf));
            assertEquals(score.sound(), solver.solve(model.model) == CpSolverStatus.OPTIMAL, "trial " + trial);
            if (score.sound()) {
                assertEquals(score.penalty(), Math.round(solver.objectiveValue()), "trial " + trial);
                sound++;
            }
        }
        assertFalse(sound == 0 || sound == 60, sound + " of the trials are sound");
    }

    @Test
    void refusesWhatTheModelsDoNotExpress() {
        assertRefused("long meetings", Course.named("X").lengths(List.of(2)));
        assertRefused("course X rules out slots", Course.named("X").unavailable(List.of(0)));
        assertRefused("follows another course", Course.named("X").after(List.of("c0")));
    }

    private static void assertRefused(String reason, Course.Builder course) {
        Problem problem = tiny().course(course.build()).build();
        String message = assertThrows(IllegalArgumentException.class, () -> new Socha(problem))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }
}
