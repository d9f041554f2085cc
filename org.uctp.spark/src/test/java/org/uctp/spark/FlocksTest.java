package org.uctp.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.uctp.cli.terminal.Refusal;
import org.uctp.solver.Algorithm;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.Result;
import org.uctp.solver.Settings;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Problem;

class FlocksTest {
    private static final Settings SETTINGS = Settings.defaults()
            .withAlgorithm(Algorithm.MBO)
            .withIterations(2)
            .withSeed(5)
            .withThreads(1);

    @Test
    void keepsTheBestOfAllFlocksInWhateverOrderTheyReport() {
        for (long seed = 0; seed < 30; seed++) {
            Problem problem = RandomProblems.aroundTimetable(seed).problem();
            Flocks inOrder = new Flocks(problem, SETTINGS, 4);
            List<FlockReport> reports = new ArrayList<>();
            List<Result> results = new ArrayList<>();
            for (long own : inOrder.seeds()) {
                int flock = results.size();
                results.add(new Solver(SETTINGS.withSeed(own))
                        .solve(problem, progress -> reports.add(FlockReport.of(flock, progress))));
                reports.add(FlockReport.of(flock, results.get(flock)));
            }
            reports.forEach(inOrder::add);
            Flocks shuffled = new Flocks(problem, SETTINGS, 4);
            Collections.shuffle(reports, new Random(seed));
            reports.forEach(shuffled::add);

            Result best = inOrder.result();
            assertEquals(best.timetable(), shuffled.result().timetable(), "seed " + seed);
            assertFalse(best.stopped());
            assertTrue(results.stream().anyMatch(result -> result.timetable().equals(best.timetable())));
            for (Result result : results) {
                assertTrue(
                        !result.score().complete()
                                || (best.score().complete()
                                        && best.score().penalty()
                                                <= result.score().penalty()),
                        "seed " + seed);
            }
        }
    }

    @Test
    void eachFlockHasASeedOfItsOwnAndTheFirstHasTheSolves() {
        long[] seeds = new Flocks(RandomProblems.tiny(1), SETTINGS, 100).seeds();
        assertEquals(5, seeds[0]);
        assertEquals(100, Arrays.stream(seeds).distinct().count());
    }

    @Test
    void aMissingFlockCountsAsAStopByIterationsButNotByTime() {
        Problem problem = RandomProblems.tiny(1);
        FlockReport report = FlockReport.of(0, new Solver(SETTINGS).solve(problem));
        Flocks counted = new Flocks(problem, SETTINGS, 2);
        Flocks timed = new Flocks(problem, SETTINGS.withTime(Duration.ofSeconds(1)), 2);
        counted.add(report);
        timed.add(report);
        assertTrue(counted.result().stopped());
        assertFalse(timed.result().stopped());
    }

    @Test
    void givesNoTimetableBeforeAFlockHasOne() {
        assertThrows(Refusal.class, new Flocks(RandomProblems.tiny(1), SETTINGS, 2)::result);
    }
}
