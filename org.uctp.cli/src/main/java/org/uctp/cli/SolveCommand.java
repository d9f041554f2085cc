package org.uctp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.uctp.cli.cluster.Cluster;
import org.uctp.cli.report.Budget;
import org.uctp.cli.report.JsonReport;
import org.uctp.cli.report.TextReport;
import org.uctp.cli.terminal.Durations;
import org.uctp.cli.terminal.Exit;
import org.uctp.cli.terminal.ProgressBar;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.exchange.out.Export;
import org.uctp.solver.Algorithm;
import org.uctp.solver.Progress;
import org.uctp.solver.Result;
import org.uctp.solver.Settings;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.revision.Change;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {"Search for a good timetable, and save it.", "Ctrl-C stops early, and saves the best so far."})
final class SolveCommand extends ProblemCommand {
    @ParentCommand
    Uctp uctp;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 1,
            description = "Where to save: a .timetable, .html, .xlsx, .csv, .ics or .sln file. By default"
                    + " NAME.timetable beside the problem, keeping the one that it replaces as a backup.")
    Path out;

    @Option(
            names = "--from",
            paramLabel = "TIMETABLE",
            order = 2,
            description = "Revise this timetable, moving as few meetings as possible, and list the changes.")
    Path from;

    @Option(names = "--json", order = 3, description = "Print the result as one JSON object.")
    boolean json;

    @Option(names = "--algorithm", paramLabel = "NAME", order = 4, description = "tuned (the default), mmbo or mbo.")
    Algorithm algorithm = Algorithm.TUNED;

    @Mixin
    SearchOptions search;

    @Option(names = "--seed", paramLabel = "N", order = 20, description = "The random seed. By default a new one.")
    Long seed;

    @Option(names = "--threads", paramLabel = "N", order = 21, description = "By default one for each core.")
    Integer threads;

    @Mixin
    CalendarOptions calendar;

    @Override
    public Integer call() throws BadFileException, InterruptedException {
        Settings settings = settings();
        Inputs inputs = new Inputs(stderr());
        Problem problem = inputs.problem(file);
        Optional<Timetable> earlier = from == null ? Optional.empty() : Optional.of(inputs.timetable(from, problem));
        Path target = out == null ? TimetableFiles.besides(file) : out;
        Saver saver = new Saver(export(problem, target), out == null || (from != null && Targets.isSame(from, target)));

        Result result =
                search.master == null ? search(settings, problem, earlier) : searchOnCluster(settings, problem, saver);

        saver.save(result.timetable());
        report(
                inputs,
                result,
                earlier.map(before -> Change.between(before, result.timetable())),
                target,
                saver.backup());
        return Exit.of(result.score().sound());
    }

    private Settings settings() {
        if (from != null && algorithm != Algorithm.TUNED) {
            throw new Refusal("--from revises with tuned, not with " + algorithm.id() + "; leave out --algorithm");
        }
        if (from != null && search.master != null) {
            throw new Refusal("--from revises on this machine, not on a cluster; leave out --spark");
        }
        return search.settings(List.of(algorithm), settings -> {
                    Settings seeded = seed == null ? settings : settings.withSeed(seed);
                    return threads == null ? seeded : seeded.withThreads(threads);
                })
                .get(0);
    }

    /** Refuses, before the search, a target that cannot take its result. */
    private Export export(Problem problem, Path target) throws BadFileException {
        Export export = calendar.export(file, target);
        export.check(problem);
        Targets.requireOtherThan(file, target);
        Targets.requireWritable(target);
        export.notes(problem).forEach(stderr()::println);
        return export;
    }

    private Result search(Settings settings, Problem problem, Optional<Timetable> earlier) {
        Solver solver = new Solver(settings);
        uctp.interruption().stopWith(solver::stop);
        try (ProgressBar bar = ProgressBar.on(stderr())) {
            announce(settings, bar);
            Consumer<Progress> listener = progress -> bar.show(progress.done(), () -> status(progress));
            return earlier.isPresent() ? solver.revise(earlier.get(), listener) : solver.solve(problem, listener);
        }
    }

    private Result searchOnCluster(Settings settings, Problem problem, Saver saver)
            throws BadFileException, InterruptedException {
        try (ProgressBar bar = ProgressBar.on(stderr());
                Cluster cluster = search.connect(threads, bar)) {
            uctp.interruption().stopWith(cluster::stop);
            announce(settings, bar);
            return cluster.solve(file, problem, settings, progress -> {
                bar.show(progress.done(), () -> status(progress));
                saver.saveNowAndThen(progress);
            });
        }
    }

    private void announce(Settings settings, ProgressBar bar) {
        bar.println((from == null ? "Solving " + file : "Revising " + from) + " with " + algorithm.id() + ", seed "
                + settings.seed() + ", for " + Budget.describe(settings) + ". Ctrl-C keeps the best so far.");
        bar.show(0, () -> "placing the meetings");
    }

    private static String status(Progress progress) {
        return (progress.unplaced() == 0 ? "" : progress.unplaced() + " unplaced, ") + "penalty " + progress.penalty()
                + ", " + Durations.describe(progress.elapsed());
    }

    private void report(
            Inputs inputs, Result result, Optional<List<Change>> changes, Path target, Optional<Path> backup) {
        if (json) {
            JsonReport report = new JsonReport(inputs.findings());
            report.score(result.timetable(), result.score());
            report.search(result, target, backup);
            changes.ifPresent(list -> report.changes(result.timetable().problem(), list));
            report.print(stdout());
        } else {
            TextReport report = new TextReport(stdout());
            report.score(result.timetable(), result.score());
            changes.ifPresent(report::changes);
            report.search(result, target, backup);
        }
    }
}
