package org.uctp.cli.bench;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.uctp.cli.report.Budget;
import org.uctp.cli.terminal.Durations;
import org.uctp.cli.terminal.ProgressBar;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.Result;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Names;

/** Does those runs of a study that its folder lacks, several at once. */
public final class Runner {
    private final Study study;
    private final List<Run> runs;
    private final StudyFolder folder;
    private final ProgressBar bar;
    private final List<Outcome> outcomes = new ArrayList<>();
    /** The searches under way, with the share of each that is done. */
    private final Map<Solver, Double> active = new ConcurrentHashMap<>();

    private volatile int finished;
    private volatile boolean stopped;

    public Runner(Study study, StudyFolder folder, ProgressBar bar) {
        this.study = study;
        this.runs = study.runs();
        this.folder = folder;
        this.bar = bar;
    }

    /** Drops the runs under way, since they did not have their whole budget, and starts no more. */
    public void stop() {
        stopped = true;
        active.keySet().forEach(Solver::stop);
    }

    /** The outcomes of all finished runs, earlier ones included, by instance, algorithm and number. */
    public List<Outcome> runAll(int threads) throws BadFileException, InterruptedException {
        List<Callable<Void>> tasks = new ArrayList<>();
        for (Run run : runs) {
            Optional<Outcome> earlier = earlierOutcome(run);
            earlier.ifPresentOrElse(outcomes::add, () -> tasks.add(() -> runOrStopAll(run)));
        }
        finished = outcomes.size();
        folder.saveRuns(sortedOutcomes());
        bar.println(Names.count(runs.size(), "run") + " of "
                + Budget.describe(study.algorithms().get(0))
                + (finished == 0 ? "" : ", " + finished + " of them already finished") + "; " + threads + " at once.");

        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Void> task : pool.invokeAll(tasks)) {
                task.get();
            }
        } catch (ExecutionException e) {
            Throwables.throwIfInstanceOf(e.getCause(), BadFileException.class);
            Throwables.throwIfUnchecked(e.getCause());
            throw new IllegalStateException(e);
        } finally {
            pool.shutdown();
        }
        folder.saveConvergence(sortedOutcomes());
        return sortedOutcomes();
    }

    private Optional<Outcome> earlierOutcome(Run run) {
        if (!folder.wasFinished(run)) {
            return Optional.empty();
        }
        Optional<Outcome> outcome = folder.verifiedOutcome(run);
        if (outcome.isEmpty()) {
            bar.println("uctp: warning: the files of " + run.name() + " were damaged or changed; it is run again");
        }
        return outcome;
    }

    private Void runOrStopAll(Run run) throws BadFileException {
        try {
            search(run);
            return null;
        } catch (BadFileException | RuntimeException | Error e) {
            stop();
            throw e;
        }
    }

    private void search(Run run) throws BadFileException {
        Solver solver = new Solver(run.settings());
        active.put(solver, 0.0); // Before looking at the flag, so that a stop cannot slip between the two.
        try {
            if (stopped) {
                return;
            }
            Trace trace = new Trace();
            Result result = solver.solve(run.instance().problem(), progress -> {
                trace.add(progress);
                active.put(solver, progress.done());
                showProgress();
            });
            active.remove(solver);
            if (!result.stopped()) {
                finish(run, result, trace.outcome(run, result));
            }
        } finally {
            active.remove(solver);
        }
    }

    private synchronized void finish(Run run, Result result, Outcome outcome) throws BadFileException {
        folder.save(run, result.timetable(), outcome);
        if (folder.verifiedOutcome(run).isEmpty()) {
            throw new IllegalStateException("the saved timetable of " + run.name() + " does not have its score");
        }
        outcomes.add(outcome);
        finished = outcomes.size();
        folder.saveRuns(sortedOutcomes());
        bar.println(finished + "/" + runs.size() + " " + run.name() + ": "
                + (outcome.complete() ? "" : outcome.unplaced() + " unplaced, ") + "penalty " + outcome.penalty() + ", "
                + Durations.describe(result.elapsed()));
    }

    private void showProgress() {
        double done = finished;
        for (double share : active.values()) {
            done += share;
        }
        bar.show(done / runs.size(), () -> finished + " of " + runs.size() + " runs");
    }

    private List<Outcome> sortedOutcomes() {
        List<String> instances = study.instances().stream().map(Instance::name).toList();
        List<String> algorithms = study.algorithmIds();
        return outcomes.stream()
                .sorted(Comparator.comparingInt((Outcome outcome) -> instances.indexOf(outcome.instance()))
                        .thenComparingInt(outcome -> algorithms.indexOf(outcome.algorithm()))
                        .thenComparingInt(Outcome::run))
                .toList();
    }
}
