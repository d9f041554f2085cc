package org.uctp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.uctp.cli.bench.Instance;
import org.uctp.cli.bench.Invocation;
import org.uctp.cli.bench.LocalPool;
import org.uctp.cli.bench.Outcome;
import org.uctp.cli.bench.Pool;
import org.uctp.cli.bench.Runner;
import org.uctp.cli.bench.Study;
import org.uctp.cli.bench.StudyFolder;
import org.uctp.cli.bench.report.Published;
import org.uctp.cli.bench.report.StudyReport;
import org.uctp.cli.cluster.Cluster;
import org.uctp.cli.terminal.Exit;
import org.uctp.cli.terminal.ProgressBar;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.Algorithm;
import org.uctp.solver.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Run instances by algorithms by seeds, and write a report.",
            "The same command resumes an interrupted study, and a higher --runs extends it."
        })
final class BenchCommand implements Callable<Integer> {
    @ParentCommand
    Uctp uctp;

    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The instances: .uctp or .tim files.")
    List<Path> files;

    @Option(names = "--out", required = true, paramLabel = "DIR", order = 1, description = "The study's folder.")
    Path out;

    @Option(
            names = "--algorithm",
            split = ",",
            paramLabel = "NAME",
            order = 2,
            description = "Any of tuned (the default), mmbo and mbo.")
    List<Algorithm> algorithms = List.of(Algorithm.TUNED);

    @Option(
            names = "--runs",
            paramLabel = "N",
            order = 3,
            description = "Runs of each algorithm on each instance. Default: 10.")
    Integer runs = 10;

    @Mixin
    SearchOptions search;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 20,
            description = "A run's seed follows from this and the run's number alone. Default: 1.")
    Long seed = 1L;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 21,
            description = "How many runs go on at once, on one thread each. By default one for each core.")
    Integer threads;

    @Option(
            names = "--published",
            paramLabel = "FILE",
            order = 22,
            description = "A spreadsheet of results to show beside these, under instance, source, best and mean.")
    Path publishedFile;

    @Override
    public Integer call() throws BadFileException, InterruptedException {
        if (algorithms.isEmpty()) {
            throw new Refusal("--algorithm names no algorithm; write it like mmbo,mbo");
        }
        if (threads != null && threads < 1) {
            throw new Refusal("--threads must be at least 1, but is " + threads);
        }
        PrintWriter err = spec.commandLine().getErr();
        Study study = study(new Inputs(err));
        Published published = publishedFile == null ? Published.NONE : Published.read(publishedFile, err::println);
        if (publishedFile != null && !published.covers(study)) {
            err.println(publishedFile + ": warning: no row names an instance of this study, such as "
                    + study.instances().get(0).name());
        }
        try (ProgressBar bar = ProgressBar.on(err)) {
            if (search.master == null) {
                int cores = threads == null ? Runtime.getRuntime().availableProcessors() : threads;
                return conduct(study, published, new LocalPool(cores), bar);
            }
            try (Cluster cluster = search.connect(threads, bar)) {
                return conduct(study, published, cluster, bar);
            }
        }
    }

    private int conduct(Study study, Published published, Pool pool, ProgressBar bar)
            throws BadFileException, InterruptedException {
        List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
        Invocation invocation = Invocation.of(arguments, Uctp.version(), pool.describe(), pool.cores());
        try (StudyFolder folder = StudyFolder.open(out, study, invocation)) {
            uctp.interruption().stopWith(pool::stop);
            List<Outcome> outcomes = new Runner(study, folder, bar).runAll(pool);
            bar.close();
            StudyReport report = new StudyReport(study, outcomes, published, folder.invocations());
            Path page = report.writeTo(out);
            report.printTable(spec.commandLine().getOut());
            spec.commandLine().getOut().println("Saved " + page + ".");
            spec.commandLine().getOut().flush();
            if (outcomes.size() < study.runs().size()) {
                bar.println("Stopped after " + outcomes.size() + " of "
                        + study.runs().size() + " runs. The same command resumes the study.");
                return Exit.UNSOUND;
            }
            return Exit.of(outcomes.stream().allMatch(Outcome::complete));
        } catch (IOException e) {
            throw new BadFileException(out, "write to", e);
        }
    }

    private Study study(Inputs inputs) throws BadFileException {
        List<Settings> settings =
                search.settings(algorithms.stream().distinct().toList(), shared -> shared.withThreads(1));
        List<Instance> instances = new ArrayList<>();
        for (Path file : files) {
            instances.add(Instance.of(file, inputs.problem(file)));
        }
        return new Study(instances, settings, runs, seed);
    }
}
