package org.uctp.bench.peers;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicType;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

/**
 * Timefold Solver, on the model of {@link Plan} and {@link PlanScore}, with assertions off.
 *
 * <p>First fit places the hardest lessons first. Simulated annealing over change and swap moves then removes the
 * conflicts without regard to the penalty, and a second annealing lowers the penalty and admits no conflict.
 *
 * <p>The open-source edition searches on one thread, so several threads run one solver each, and the best wins.
 */
public final class Timefold implements Peer {
    /** A fifth of a conflict, and so hot in the penalty that it plays no part. */
    private static final String REPAIR_TEMPERATURE = PlanScore.CONFLICT / 5 + "hard/1000000soft";

    /** The penalty's starting temperature, for each student of an average lesson. */
    private static final double HEAT_A_STUDENT = 0.7;

    private static final double SWAPS_A_CHANGE = 3;

    /** A peer that is ready to solve. */
    public Timefold() {}

    @Override
    public Answer solve(Socha problem, Duration time, int seed, int threads, Consumer<Supplier<Timetable>> listener) {
        long deadline = System.nanoTime() + time.toNanos();
        List<CompletableFuture<Plan>> searches = IntStream.range(0, threads)
                .mapToObj(thread -> CompletableFuture.supplyAsync(
                        () -> search(problem, deadline, (long) seed * threads + thread, listener),
                        work -> new Thread(work).start()))
                .toList();
        Plan best = searches.stream()
                .map(CompletableFuture::join)
                .max(Comparator.comparing(plan -> plan.score))
                .orElseThrow();
        return new Answer(best.timetable(), OptionalLong.of(-best.score.softScore()));
    }

    private static Plan search(Socha problem, long deadline, long seed, Consumer<Supplier<Timetable>> listener) {
        Plan empty = new Plan(problem);
        SolverFactory<Plan> factory =
                SolverFactory.create(configuration(problem.problem()).withRandomSeed(seed));
        TerminationConfig end = new TerminationConfig()
                .withSpentLimit(Duration.ofMillis(Math.max(1, (deadline - System.nanoTime()) / 1_000_000)))
                .withBestScoreLimit("0hard/0soft");
        Solver<Plan> solver = factory.buildSolver(new SolverConfigOverride<Plan>().withTerminationConfig(end));
        solver.addEventListener(event -> {
            if (event.isNewBestSolutionInitialized() && event.getNewBestScore().isFeasible()) {
                Plan best = event.getNewBestSolution();
                listener.accept(best::timetable);
            }
        });
        return solver.solve(empty);
    }

    private static SolverConfig configuration(Problem problem) {
        double students = problem.courses().stream()
                .mapToInt(problem::enrolment)
                .average()
                .orElse(0);
        long temperature = Math.max(1, Math.round(HEAT_A_STUDENT * students));
        return new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withSolutionClass(Plan.class)
                .withEntityClasses(Plan.Lesson.class)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(PlanScore.class))
                .withPhases(
                        new ConstructionHeuristicPhaseConfig()
                                .withConstructionHeuristicType(ConstructionHeuristicType.FIRST_FIT),
                        annealing(REPAIR_TEMPERATURE)
                                .withTerminationConfig(new TerminationConfig().withBestScoreFeasible(true)),
                        annealing("0hard/" + temperature + "soft"));
    }

    private static LocalSearchPhaseConfig annealing(String temperature) {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new UnionMoveSelectorConfig()
                        .withMoveSelectors(
                                new ChangeMoveSelectorConfig().withFixedProbabilityWeight(1.0),
                                new SwapMoveSelectorConfig().withFixedProbabilityWeight(SWAPS_A_CHANGE)))
                .withAcceptorConfig(
                        new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature(temperature))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    }
}
