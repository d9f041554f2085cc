package org.uctp.solver.search.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.solver.search.paper.Perturbation.MOVE_SEVERAL;
import static org.uctp.solver.search.paper.Perturbation.SWAP_TWO;
import static org.uctp.solver.search.paper.Perturbation.SWAP_TWO_THEN_SLOTS;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Flock;
import org.uctp.solver.search.flock.Line;
import org.uctp.solver.search.state.Standing;

class ModifiedMboTest {
    @Test
    void thePerturbationGoesWithThePositionAndNotWithTheBird() {
        Flock<Bird> flock = Campus.search().hatch(5, Bird::new);
        assertEquals(
                List.of(SWAP_TWO_THEN_SLOTS, SWAP_TWO, MOVE_SEVERAL, SWAP_TWO, MOVE_SEVERAL), perturbations(flock));
        flock.replaceLeader(Line.RIGHT);
        assertEquals(
                List.of(MOVE_SEVERAL, SWAP_TWO, SWAP_TWO_THEN_SLOTS, SWAP_TWO, MOVE_SEVERAL), perturbations(flock));
    }

    @Test
    void aBirdGoesBackFromAWorseResultUnlessToldToKeepIt() {
        assertFalse(everWorsens(bird(1, 5, false)));
        assertTrue(everWorsens(bird(1, 5, true)));
    }

    @Test
    void aFollowerBecomesACopyPerturbedByNb4() {
        ClimbingBird front = bird(1, 0, false);
        ClimbingBird follower = bird(2, 0, false);
        follower.follow(front);
        assertEquals(4, Campus.changed(front.snapshot(), follower.snapshot()).size());
    }

    @Test
    void eachIterationHandsTheLeadToTheFirstBirdOfEitherLine() {
        ModifiedMbo algorithm = new ModifiedMbo(Campus.search(), new ModifiedMbo.Parameters(5, 10, 2, 10, false));
        Flock<? extends Bird> flock = algorithm.flock();
        flock.birds().forEach(Campus::started);
        Set<Integer> successors = new HashSet<>();
        for (int iteration = 0; iteration < 20; iteration++) {
            List<Bird> firsts =
                    List.of(flock.line(Line.LEFT).get(0), flock.line(Line.RIGHT).get(0));
            algorithm.iterate();
            successors.add(firsts.indexOf(flock.leader()));
        }
        assertEquals(Set.of(0, 1), successors);
    }

    private static ClimbingBird bird(long seed, int climbSteps, boolean keepWorse) {
        return Campus.started(new ClimbingBird(
                Campus.INSTANCE,
                new SplittableRandom(seed),
                new ModifiedMbo.Parameters(1, climbSteps, 4, 4, keepWorse)));
    }

    private static boolean everWorsens(ClimbingBird bird) {
        boolean worsened = false;
        for (int search = 0; search < 100; search++) {
            Standing before = bird.standing();
            bird.search(MOVE_SEVERAL, Campus.ENDLESS);
            assertEquals(bird.standing().beats(before), bird.improved());
            worsened |= before.beats(bird.standing());
        }
        return worsened;
    }

    private static List<Perturbation> perturbations(Flock<Bird> flock) {
        return flock.birds().stream().map(bird -> Perturbation.of(bird, flock)).toList();
    }
}
