package org.uctp.bench.micro;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.uctp.solver.Algorithm;
import org.uctp.solver.Result;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

/** The public API. An iteration's time is that of a short solve, start and verification included, divided evenly. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class SolverBenchmark {
    private static final int TUNED_ITERATIONS = 20;
    private static final int MMBO_ITERATIONS = 200;

    private Timetable timetable;

    @Setup
    public void solve() {
        timetable = Sample.timetable();
    }

    @Benchmark
    @OperationsPerInvocation(TUNED_ITERATIONS)
    public Result tunedIteration() {
        return fly(Algorithm.TUNED, TUNED_ITERATIONS);
    }

    @Benchmark
    @OperationsPerInvocation(MMBO_ITERATIONS)
    public Result mmboIteration() {
        return fly(Algorithm.MMBO, MMBO_ITERATIONS);
    }

    @Benchmark
    public Score score() {
        return Score.of(timetable);
    }

    private Result fly(Algorithm algorithm, int iterations) {
        Result result = new Solver(Sample.SETTINGS.withAlgorithm(algorithm).withIterations(iterations))
                .solve(timetable.problem());
        if (result.iterations() != iterations) {
            throw new IllegalStateException(
                    "the search ended after " + result.iterations() + " iterations, not " + iterations);
        }
        return result;
    }
}
