package org.uctp.solver.search.flock;

import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.uctp.solver.search.state.Instance;

/**
 * What every algorithm is given.
 *
 * @param instance the problem
 * @param budget the limits
 * @param crew the threads
 * @param random the seeded stream from which all others split off
 */
public record Search(Instance instance, Budget budget, Crew crew, SplittableRandom random) {
    /** A flock of new birds, each with a random stream of its own. */
    public <B extends Bird> Flock<B> hatch(int birds, BiFunction<Instance, SplittableRandom, B> newBird) {
        return new Flock<>(IntStream.range(0, birds)
                .mapToObj(position -> newBird.apply(instance, random.split()))
                .toList());
    }
}
