package org.uctp.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.uctp.solver.diagnosis.Diagnosis;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

/** On tiny random problems, the solver finds what trying every timetable with the plain scorer finds. */
class ExhaustiveSearchTest {
    private static final int SEEDS = Integer.getInteger("uctp.seeds", 200);

    @Test
    void theOptimumAndTheVerdictOfImpossibleAgree() {
        int impossible = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Problem problem = RandomProblems.tiny(seed);
            Timetable nothing = Timetable.empty(problem);
            long[] optimum = best(nothing, nothing, 0);
            Result result = solver(seed).solve(problem);
            assertEquals(
                    Arrays.toString(optimum),
                    Arrays.toString(rank(nothing, result.timetable(), result.score())),
                    "seed " + seed);
            assertTrue(Diagnosis.of(problem).isEmpty() || optimum[0] > 0, "seed " + seed);
            impossible += Long.signum(optimum[0]);
        }
        assertTrue(impossible > SEEDS / 10 && impossible < SEEDS * 9 / 10, impossible + " were impossible");
    }

    @Test
    void aRevisionMovesFewestThenChangesFewestRoomsThenCostsLeast() {
        for (long seed = 0; seed < SEEDS; seed++) {
            Timetable earlier = RandomProblems.scattered(RandomProblems.tiny(seed), seed);
            long[] optimum = best(earlier, Timetable.empty(earlier.problem()), 0);
            Result result = solver(seed).revise(earlier);
            assertEquals(
                    Arrays.toString(optimum),
                    Arrays.toString(rank(earlier, result.timetable(), result.score())),
                    "seed " + seed);
        }
    }

    private static Solver solver(long seed) {
        return new Solver(Settings.defaults().withSeed(seed).withThreads(1).withIterations(20));
    }

    /** The best rank of all ways to place the meetings from one on, or not to. */
    private static long[] best(Timetable earlier, Timetable partial, int next) {
        Score score = Score.of(partial);
        if (!score.violations().isEmpty()) {
            return new long[] {Long.MAX_VALUE};
        }
        Problem problem = partial.problem();
        long[] best = rank(earlier, partial, score);
        long leftOut = score.unplaced().stream()
                .filter(meeting -> meeting.index() < next)
                .count();
        for (Meeting meeting :
                problem.meetings().subList(next, problem.meetings().size())) {
            if (leftOut + meeting.index() - next > best[0]) {
                break;
            }
            List<Optional<Room>> rooms = meeting.course().online()
                    ? List.of(Optional.empty())
                    : problem.rooms().stream().map(Optional::of).toList();
            for (int slot = 0; slot < problem.week().slots(); slot++) {
                for (Optional<Room> room : rooms) {
                    long[] found = best(earlier, partial.with(meeting, new Placement(slot, room)), meeting.index() + 1);
                    best = Arrays.compare(found, best) < 0 ? found : best;
                }
            }
        }
        return best;
    }

    /** Unplaced, unplaced pins, moved, changed rooms, unplaced seats, penalty. */
    private static long[] rank(Timetable earlier, Timetable timetable, Score score) {
        Problem problem = timetable.problem();
        long[] rank = {score.unplaced().size(), 0, 0, 0, 0, score.penalty()};
        for (Meeting meeting : score.unplaced()) {
            rank[1] += Integer.signum(problem.pinsOf(meeting).size());
            rank[4] += problem.seatsNeeded(meeting.course());
        }
        for (Meeting meeting : problem.meetings()) {
            Optional<Placement> was = earlier.placement(meeting);
            Optional<Placement> is = timetable.placement(meeting);
            rank[2] += was.isPresent() && !was.map(Placement::slot).equals(is.map(Placement::slot)) ? 1 : 0;
            rank[3] += was.isPresent()
                            && is.isPresent()
                            && !was.get().room().equals(is.get().room())
                    ? 1
                    : 0;
        }
        return rank;
    }
}
