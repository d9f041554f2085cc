package org.uctp.solver.search.flock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uctp.solver.Sketch;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Rule;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Standing;

class FlockTest {
    private static final Instance STAIRS = stairs();

    /** One meeting, whose penalty is the number of its slot. */
    private static Instance stairs() {
        Sketch sketch = Sketch.week(1, 9).room("R", 1).courses("A").weight(Rule.AVOIDED, 1);
        for (int step = 1; step < 9; step++) {
            sketch.attendee(Attendee.lecturer("L" + step, "A")
                    .withAvoids(Set.copyOf(IntStream.range(step, 9).boxed().toList())));
        }
        return Instance.of(sketch.problem());
    }

    /** A bird whose last search took it to a penalty, from a worse timetable if it improved. */
    private static final class Landed extends Bird {
        Landed(int penalty, boolean improved) {
            super(STAIRS, new SplittableRandom(1));
            Standing empty = standing();
            schedule.tryPlace(0, penalty);
            land(improved ? empty : standing());
        }
    }

    private static Flock<Bird> stalled(int... penalties) {
        return new Flock<>(Arrays.stream(penalties)
                .<Bird>mapToObj(penalty -> new Landed(penalty, false))
                .toList());
    }

    @Test
    void oddPositionsFormTheLeftLineAndEvenOnesTheRight() {
        assertEquals("0 [1, 3] [2, 4]", formation(stalled(0, 1, 2, 3, 4)));
    }

    @Test
    void aFollowerLooksOnlyAtTheBirdInFront() {
        Flock<Bird> flock = new Flock<>(
                List.of(new Landed(0, false), new Landed(5, true), new Landed(7, false), new Landed(8, false)));
        assertEquals(List.of("3 follows 1", "2 follows 0"), share(flock));
        assertEquals("0 [5, 5] [0]", formation(flock));
    }

    @Test
    void aFollowerFollowsOnlyAStrictlyBetterBird() {
        assertEquals(List.of(), share(stalled(4, 4, 3, 4, 2)));
    }

    @Test
    void aFollowerThatImprovedKeepsItsOwn() {
        assertEquals(List.of(), share(new Flock<>(List.of(new Landed(0, false), new Landed(8, true)))));
    }

    @Test
    void sharingRunsFrontToBackAndNeverAcrossTheLines() {
        Flock<Bird> flock = stalled(6, 1, 5, 7, 8, 8, 3);
        share(flock);
        assertEquals("6 [1, 1, 1] [5, 5, 3]", formation(flock));
    }

    @Test
    void theLeaderGoesToTheBackOfALineWhoseFirstBirdLeads() {
        Flock<Bird> flock = stalled(0, 1, 2, 3, 4);
        flock.replaceLeader(Line.RIGHT);
        assertEquals("2 [1, 3] [4, 0]", formation(flock));
        flock.replaceLeader(Line.LEFT);
        assertEquals("1 [3, 2] [4, 0]", formation(flock));
    }

    @Test
    void theCoinThatPicksTheLineIsFair() {
        SplittableRandom random = new SplittableRandom(1);
        long left = IntStream.range(0, 10_000)
                .filter(toss -> Line.random(random) == Line.LEFT)
                .count();
        assertTrue(Math.abs(left - 5_000) < 200, left + " of 10000");
    }

    private static List<String> share(Flock<Bird> flock) {
        List<String> followed = new ArrayList<>();
        flock.share((bird, front) -> {
            followed.add(
                    flock.birds().indexOf(bird) + " follows " + flock.birds().indexOf(front));
            bird.become(front.snapshot());
        });
        return followed;
    }

    private static String formation(Flock<Bird> flock) {
        return flock.leader().standing().penalty() + " " + penalties(flock.line(Line.LEFT)) + " "
                + penalties(flock.line(Line.RIGHT));
    }

    private static List<Long> penalties(List<Bird> line) {
        return line.stream().map(bird -> bird.standing().penalty()).toList();
    }
}
