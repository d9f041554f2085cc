package org.uctp.solver;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Budget;
import org.uctp.solver.search.flock.Crew;
import org.uctp.solver.search.flock.Flock;
import org.uctp.solver.search.flock.Goal;
import org.uctp.solver.search.flock.Migration;
import org.uctp.solver.search.flock.Search;
import org.uctp.solver.search.paper.BasicMbo;
import org.uctp.solver.search.paper.ModifiedMbo;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.RoomPolish;
import org.uctp.solver.search.state.Snapshot;
import org.uctp.solver.search.state.Standing;
import org.uctp.solver.search.tuned.TunedMbo;

/**
 * Searches for a timetable. It places as many meetings as it can without breaking a hard rule, and then lowers the
 * penalty, until the budget is spent or there is nothing more to find. The plain scorer verifies the result.
 *
 * <pre>{@code
 * Result result = new Solver(Settings.defaults().withTime(Duration.ofSeconds(5))).solve(problem);
 * }</pre>
 */
public final class Solver {
    /** The tuned flock under a limit on iterations, where it must not depend on the threads. */
    private static final int REPEATABLE_FLOCK = 4;

    private final Settings settings;
    private volatile boolean stopped;

    /**
     * A solver with these settings.
     *
     * @throws IllegalArgumentException if they contradict each other
     */
    public Solver(Settings settings) {
        settings.check();
        this.settings = settings;
    }

    /** Solves a problem from scratch. */
    public Result solve(Problem problem) {
        return solve(problem, progress -> {});
    }

    /** Solves a problem from scratch, and reports on the calling thread after the start, each iteration and a last gain. */
    public Result solve(Problem problem, Consumer<Progress> listener) {
        return run(settings.algorithm(), Timetable.empty(problem), listener);
    }

    /**
     * Mends a timetable whose problem has changed. It moves as few meetings as it can, then changes as few rooms, then
     * lowers the penalty without moving more. This is always the work of {@link Algorithm#TUNED}.
     */
    public Result revise(Timetable earlier) {
        return revise(earlier, progress -> {});
    }

    /** As {@link #revise(Timetable)}, with reports on the calling thread. */
    public Result revise(Timetable earlier, Consumer<Progress> listener) {
        return run(Algorithm.TUNED, earlier, listener);
    }

    /**
     * Makes the search return its best timetable within a moment, as interrupting its thread does. Any thread may call it, and it
     * holds for this solver's later searches too.
     */
    public void stop() {
        stopped = true;
    }

    private Result run(Algorithm algorithm, Timetable earlier, Consumer<Progress> listener) {
        Thread caller = Thread.currentThread();
        Budget budget = new Budget(
                settings.time().map(Duration::toNanos).orElse(Budget.UNLIMITED),
                settings.iterations().orElse(Budget.UNLIMITED),
                () -> stopped || caller.isInterrupted());
        Instance instance = new Instance(earlier);
        Snapshot best;
        try (Crew crew = new Crew(settings.threads())) {
            Search search = new Search(instance, budget, crew, new SplittableRandom(settings.seed()));
            best = fly(migration(algorithm, search), search, listener);
        }
        Duration elapsed = budget.elapsed();
        Timetable settled = instance.timetable(RoomPolish.apply(instance, best));
        Timetable timetable = instance.home.exists() ? settled : Numbering.byTime(settled);
        Score score = verify(timetable, best.standing());
        return new Result(
                timetable,
                score,
                algorithm,
                settings.seed(),
                budget.iteration(),
                elapsed,
                stopped || caller.isInterrupted());
    }

    private Migration migration(Algorithm algorithm, Search search) {
        int birds = settings.get(Parameter.BIRDS);
        return switch (algorithm) {
            case TUNED ->
                new TunedMbo(
                        search,
                        settings.given(Parameter.BIRDS)
                                .orElse(settings.iterations().isPresent() ? REPEATABLE_FLOCK : settings.threads()));
            case MMBO ->
                new ModifiedMbo(
                        search,
                        new ModifiedMbo.Parameters(
                                birds,
                                settings.get(Parameter.CLIMB_STEPS),
                                settings.get(Parameter.FEWEST_MOVED),
                                settings.get(Parameter.MOST_MOVED),
                                settings.get(Parameter.KEEP_WORSE) == 1));
            case MBO ->
                new BasicMbo(
                        search,
                        new BasicMbo.Parameters(
                                birds,
                                settings.get(Parameter.NEIGHBOURS),
                                settings.get(Parameter.SHARED),
                                settings.get(Parameter.TOURS)));
        };
    }

    private static Snapshot fly(Migration migration, Search search, Consumer<Progress> listener) {
        Budget budget = search.budget();
        Goal goal = new Goal(search.instance());
        budget.limitTo(goal.mostIterations());
        Flock<? extends Bird> flock = migration.flock();
        search.crew().forEach(flock.birds(), bird -> {
            // However short the budget, the leader starts, so that there is a timetable to return.
            if (bird.equals(flock.leader()) || !budget.interrupted()) {
                bird.start(budget);
            }
        });
        Snapshot best = flock.best();
        Timetable shown = search.instance().timetable(best);
        long foundAt = 0;
        listener.accept(progress(budget, best, shown));
        boolean goingOn = true;
        while (goingOn && !goal.reachedBy(best, budget.iteration() - foundAt)) {
            goingOn = !budget.spent();
            if (goingOn) {
                migration.iterate();
                budget.count();
            } else {
                migration.breakOff();
            }
            boolean improved = flock.best().standing().beats(best.standing());
            if (improved) {
                best = flock.best();
                shown = search.instance().timetable(best);
                foundAt = budget.iteration();
            }
            if (goingOn || improved) {
                listener.accept(progress(budget, best, shown));
            }
        }
        return best;
    }

    private static Progress progress(Budget budget, Snapshot best, Timetable shown) {
        Standing standing = best.standing();
        return new Progress(
                budget.iteration(), budget.elapsed(), budget.done(0), standing.unplaced(), standing.penalty(), shown);
    }

    private static Score verify(Timetable timetable, Standing claimed) {
        Score score = Score.of(timetable);
        if (!score.violations().isEmpty()
                || score.penalty() != claimed.penalty()
                || score.unplaced().size() != claimed.unplaced()) {
            throw new IllegalStateException("the search claims " + claimed + ", but the plain scorer finds penalty "
                    + score.penalty() + ", " + score.unplaced().size() + " unplaced and " + score.violations());
        }
        return score;
    }
}
