package org.uctp.solver.search.flock;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CrewTest {
    private static final int STEPS = 500;

    @Test
    void eachBirdTakesEveryStepOnceAndInOrderOnAnyNumberOfThreads() {
        List<Integer> inOrder = IntStream.range(0, STEPS).boxed().toList();
        for (int threads = 1; threads <= 6; threads++) {
            List<List<Integer>> birds =
                    Stream.<List<Integer>>generate(ArrayList::new).limit(5).toList();
            try (Crew crew = new Crew(threads)) {
                crew.inSteps(birds, STEPS, (bird, step) -> bird.add(step));
            }
            assertEquals(Collections.nCopies(5, inOrder), birds, threads + " threads");
        }
    }
}
