package org.uctp.solver.search.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.Sketch;
import org.uctp.solver.model.Problem;
import org.uctp.solver.score.Score;
import org.uctp.solver.search.start.Colouring;
import org.uctp.solver.search.start.Windows;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

class AnnealerTest {
    private Schedule schedule;
    private Affinities affinities;
    private Bonds bonds;

    @Test
    void keepsTheHardRulesAndThePlainScoreWhileMeetingsWait() {
        int withWaiting = 0;
        for (long seed = 0; seed < 150; seed++) {
            Annealer annealer = annealerOf(RandomProblems.aroundTimetable(seed).problem(), seed);
            for (int stage = 0; stage < 150; stage++) {
                annealer.annealWithWaiting(10, 2);
                affinities.note(schedule);
                bonds.setStrength(stage / 150.0);
            }
            Score score = Score.of(schedule.instance.timetable(schedule.snapshot()));
            assertEquals(List.of(), score.violations(), "seed " + seed);
            assertEquals(score.penalty(), schedule.penalty(), "seed " + seed);
            withWaiting += Integer.signum(schedule.waitingCount());
        }
        assertTrue(withWaiting > 50, "meetings waited in only " + withWaiting + " problems");
    }

    @Test
    void steersTheFeesUntilNoMeetingWaits() {
        Problem problem = Sketch.week(2, 3)
                .room("R", 1)
                .courses("A", "B", "C", "D", "E", "F")
                .student("s001", "A", "B", "C", "D", "E", "F")
                .problem();
        Annealer annealer = annealerOf(problem, 1);
        assertTrue(meanWaiting(annealer, 2) > 0.5);
        assertEquals(0, meanWaiting(annealer, 0.001), 0.05);
    }

    private double meanWaiting(Annealer annealer, double wanted) {
        int stages = 2000;
        for (int stage = 0; stage < stages; stage++) {
            annealer.annealWithWaiting(20, wanted);
        }
        double waiting = 0;
        for (int stage = 0; stage < stages; stage++) {
            annealer.annealWithWaiting(20, wanted);
            waiting += schedule.waitingCount();
        }
        return waiting / stages;
    }

    private Annealer annealerOf(Problem problem, long seed) {
        Instance instance = Instance.of(problem);
        SplittableRandom random = new SplittableRandom(seed);
        schedule = new Schedule(instance);
        new Colouring(schedule, new Windows(instance), random).run();
        affinities = new Affinities(instance);
        bonds = new Bonds(schedule, affinities);
        Metropolis metropolis = new Metropolis(schedule, bonds, random);
        metropolis.setTemperature(1);
        return new Annealer(schedule, metropolis, new Fees(instance, 1), bonds, random, () -> {});
    }
}
