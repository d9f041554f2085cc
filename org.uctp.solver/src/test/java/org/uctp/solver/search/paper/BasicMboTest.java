package org.uctp.solver.search.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.uctp.solver.search.flock.Line;
import org.uctp.solver.search.paper.SwappingBird.Neighbour;
import org.uctp.solver.search.state.Snapshot;
import org.uctp.solver.search.state.Standing;

class BasicMboTest {
    private final SwappingBird bird = Campus.started(new SwappingBird(Campus.INSTANCE, new SplittableRandom(1)));

    @Test
    void aBirdTakesItsBestNeighbourOnlyIfThatImprovesIt() {
        int improvements = 0;
        for (int tour = 0; tour < 100; tour++) {
            Snapshot before = bird.snapshot();
            List<Neighbour> unused = bird.improve(3, List.of());
            boolean improved = bird.standing().beats(before.standing());
            assertEquals(
                    improved ? 2 : 0, Campus.changed(before, bird.snapshot()).size());
            assertEquals(improved ? 2 : 3, unused.size());
            unused.forEach(neighbour -> assertEquals(List.of(), Campus.changed(before, neighbour.origin())));
            List<Standing> standings = unused.stream().map(Neighbour::standing).toList();
            assertEquals(standings.stream().sorted().toList(), standings);
            assertFalse(standings.get(0).beats(bird.standing()));
            improvements += improved ? 1 : 0;
        }
        assertTrue(improvements > 0 && improvements < 100);
    }

    @Test
    void aFollowerTakesABetterNeighbourHandedBackToIt() {
        for (int tour = 0; tour < 300; tour++) {
            bird.improve(3, List.of());
        }
        SwappingBird follower = Campus.started(new SwappingBird(Campus.INSTANCE, new SplittableRandom(2)));
        Neighbour handedBack = bird.improve(3, List.of()).get(0);
        assertEquals(2, follower.improve(2, List.of(handedBack)).size());
        assertEquals(handedBack.standing(), follower.standing());
        assertEquals(2, Campus.changed(handedBack.origin(), follower.snapshot()).size());
    }

    @Test
    void theLeaderDealsItsUnusedNeighboursToBothLines() {
        assertEquals(List.of("best", "third"), BasicMbo.dealtTo(Line.LEFT, List.of("best", "second", "third")));
        assertEquals(List.of("second"), BasicMbo.dealtTo(Line.RIGHT, List.of("best", "second", "third")));
    }

    @Test
    void theLeaderGoesBackLeftAndRightInTurn() {
        BasicMbo algorithm = new BasicMbo(Campus.search(), new BasicMbo.Parameters(5, 3, 1, 10));
        algorithm.flock().birds().forEach(Campus::started);
        List<Integer> leaders = new ArrayList<>();
        for (int iteration = 0; iteration < 5; iteration++) {
            algorithm.iterate();
            leaders.add(algorithm.flock().birds().indexOf(algorithm.flock().leader()));
        }
        assertEquals(List.of(1, 2, 3, 4, 0), leaders);
    }
}
