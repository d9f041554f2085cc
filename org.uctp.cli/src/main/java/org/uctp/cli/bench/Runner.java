package org.uctp.cli.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.uctp.cli.report.Budget;
import org.uctp.cli.terminal.Durations;
import org.uctp.cli.terminal.ProgressBar;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Timetable;

/** Does those runs of a study that its folder lacks, and saves each as it finishes. */
public final class Runner implements Pool.Listener {
    private final Study study;
    private final List<Run> runs;
    private final StudyFolder folder;
    private final ProgressBar bar;
    private final List<Outcome> outcomes = new ArrayList<>();
    /** The runs under way, by name, with the share of each that is done. */
    private final Map<String, Double> active = new ConcurrentHashMap<>();

    private volatile int finished;

    public Runner(Study study, StudyFolder folder, ProgressBar bar) {
        this.study = study;
        this.runs = study.runs();
        this.folder = folder;
        this.bar = bar;
    }

    /** The outcomes of all finished runs, earlier ones included, by instance, algorithm and number. */
    public List<Outcome> runAll(Pool pool) throws BadFileException, InterruptedException {
        List<Run> missing = new ArrayList<>();
        for (Run run : runs) {
            Optional<Outcome> earlier = earlierOutcome(run);
            earlier.ifPresentOrElse(outcomes::add, () -> missing.add(run));
        }
        finished = outcomes.size();
        folder.saveRuns(sortedOutcomes());
        bar.println(Names.count(runs.size(), "run") + " of "
                + Budget.describe(study.algorithms().get(0))
                + (finished == 0 ? "" : ", " + finished + " of them already finished") + "; " + pool.cores()
                + " at once.");
        pool.run(missing, this);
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

    @Override
    public void advance(Run run, double done) {
        active.put(run.name(), done);
        showProgress();
    }

    @Override
    public synchronized void finish(Run run, Timetable timetable, Outcome outcome) throws BadFileException {
        active.remove(run.name());
        folder.save(run, timetable, outcome);
        if (folder.verifiedOutcome(run).isEmpty()) {
            throw new IllegalStateException("the saved timetable of " + run.name() + " does not have its score");
        }
        outcomes.add(outcome);
        finished = outcomes.size();
        folder.saveRuns(sortedOutcomes());
        bar.println(finished + "/" + runs.size() + " " + run.name() + ": "
                + (outcome.complete() ? "" : outcome.unplaced() + " unplaced, ") + "penalty " + outcome.penalty() + ", "
                + Durations.describe(Duration.ofMillis(Math.round(outcome.seconds() * 1000))));
        showProgress();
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
