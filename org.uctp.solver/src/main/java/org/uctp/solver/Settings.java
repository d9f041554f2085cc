package org.uctp.solver;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;

/**
 * How to search. It is immutable: each {@code with} method returns a copy, or throws an {@link
 * IllegalArgumentException} that says in plain words what is wrong.
 */
public final class Settings {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(30);
    private static final Duration LONGEST = Duration.ofDays(365);
    private static final int MOST_THREADS = 1_000;
    /** A drawn seed is short enough to type again. */
    private static final int DRAWN_SEEDS = 1_000_000;

    private final Algorithm algorithm;
    private final Optional<Duration> time;
    private final OptionalLong iterations;
    private final long seed;
    private final int threads;
    private final Map<Parameter, Integer> parameters;

    private Settings(
            Algorithm algorithm,
            Optional<Duration> time,
            OptionalLong iterations,
            long seed,
            int threads,
            Map<Parameter, Integer> parameters) {
        this.algorithm = algorithm;
        this.time = time;
        this.iterations = iterations;
        this.seed = seed;
        this.threads = threads;
        this.parameters = parameters;
    }

    /** The tuned algorithm for 30 s on all cores, with a newly drawn seed. */
    public static Settings defaults() {
        return new Settings(
                Algorithm.TUNED,
                Optional.empty(),
                OptionalLong.empty(),
                ThreadLocalRandom.current().nextInt(DRAWN_SEEDS),
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()),
                Map.of());
    }

    /** With another algorithm. */
    public Settings withAlgorithm(Algorithm value) {
        return new Settings(Objects.requireNonNull(value), time, iterations, seed, threads, parameters);
    }

    /** With a limit on the search's wall time, construction included. */
    public Settings withTime(Duration value) {
        require(
                !value.isNegative() && !value.isZero() && value.compareTo(LONGEST) <= 0,
                "the time must be more than 0 and at most a year");
        return new Settings(algorithm, Optional.of(value), iterations, seed, threads, parameters);
    }

    /** With a limit on the iterations. Without one on the time, a seed gives the same result on any number of threads. */
    public Settings withIterations(long value) {
        require(value > 0, "the iterations must be at least 1, not " + value);
        return new Settings(algorithm, time, OptionalLong.of(value), seed, threads, parameters);
    }

    /** With this seed. */
    public Settings withSeed(long value) {
        return new Settings(algorithm, time, iterations, value, threads, parameters);
    }

    /** With at most this many threads. */
    public Settings withThreads(int value) {
        require(value > 0 && value <= MOST_THREADS, "the threads must be from 1 to " + MOST_THREADS + ", not " + value);
        return new Settings(algorithm, time, iterations, seed, value, parameters);
    }

    /** With a value for a parameter. */
    public Settings with(Parameter parameter, int value) {
        require(
                value >= parameter.minimum() && value <= parameter.maximum(),
                parameter.id() + " must be from " + parameter.minimum() + " to " + parameter.maximum() + ", not "
                        + value);
        Map<Parameter, Integer> changed = new EnumMap<>(Parameter.class);
        changed.putAll(parameters);
        changed.put(parameter, value);
        return new Settings(algorithm, time, iterations, seed, threads, changed);
    }

    /** The algorithm. */
    public Algorithm algorithm() {
        return algorithm;
    }

    /** The time limit: 30 s if neither limit is given, and none if only the iterations are. */
    public Optional<Duration> time() {
        return time.isEmpty() && iterations.isEmpty() ? Optional.of(DEFAULT_TIME) : time;
    }

    /** The limit on iterations. */
    public OptionalLong iterations() {
        return iterations;
    }

    /** The seed. */
    public long seed() {
        return seed;
    }

    /** The most threads to use. */
    public int threads() {
        return threads;
    }

    /** A parameter's value, or else its default. */
    public int get(Parameter parameter) {
        return given(parameter).orElse(parameter.defaultValue());
    }

    /** A parameter's value, if one was given. */
    public OptionalInt given(Parameter parameter) {
        return parameters.containsKey(parameter) ? OptionalInt.of(parameters.get(parameter)) : OptionalInt.empty();
    }

    /** Refuses parameters of the algorithm that contradict each other. */
    public void check() {
        int fewest = get(Parameter.FEWEST_MOVED);
        int most = get(Parameter.MOST_MOVED);
        require(
                algorithm != Algorithm.MMBO || fewest <= most,
                "fewest-moved (" + fewest + ") must not be more than most-moved (" + most + ")");
        int needed = 2 * get(Parameter.SHARED) + 1;
        require(
                algorithm != Algorithm.MBO || get(Parameter.NEIGHBOURS) >= needed,
                "neighbours must be at least " + needed + ", not " + get(Parameter.NEIGHBOURS)
                        + ": the leader keeps one, and hands " + get(Parameter.SHARED) + " to each line");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    private List<Object> parts() {
        return List.of(algorithm, time(), iterations, seed, threads, parameters);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Settings settings && parts().equals(settings.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Settings" + parts();
    }
}
