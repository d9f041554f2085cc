package org.uctp.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.uctp.bench.files.TimFile;
import org.uctp.bench.peers.Socha;
import org.uctp.solver.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs each contender on each file with each seed. */
@Command(
        name = "race",
        description =
                "Run UCTP and its peers, and add to DIR/results.csv and DIR/traces.csv. Runs that are there already are not repeated.")
public final class RaceCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .tim files.")
    List<Path> files;

    @Option(names = "--contenders", split = ",", defaultValue = "uctp,timefold,cpsat", description = "Who runs.")
    List<Contender> contenders;

    @Option(names = "--seconds", description = "The time for a run.")
    double seconds = 60;

    @Option(names = "--our-seconds", split = ",", description = "Other times for UCTP, each a run of its own.")
    List<Double> ourSeconds;

    @Option(names = "--seed", split = ",", defaultValue = "1", description = "The seeds, each a run of its own.")
    List<Integer> seeds;

    @Option(names = "--threads", description = "The threads of a run.")
    int threads = 1;

    @Option(names = "--at-once", description = "How many runs go side by side.")
    int atOnce = 1;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder of the results.")
    Path out;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        List<Double> ours = ourSeconds == null ? List.of(seconds) : ourSeconds;
        if (!(seconds > 0) || !ours.stream().allMatch(time -> time > 0) || threads < 1 || atOnce < 1) {
            throw new ParameterException(spec.commandLine(), "times, --threads and --at-once must be more than 0");
        }
        Map<String, Problem> problems = readProblems();
        Ledger ledger = new Ledger(out);
        ledger.open();
        Set<Entry> done = ledger.read().keySet();
        ExecutorService lanes = Executors.newFixedThreadPool(atOnce);
        try {
            List<Future<Void>> runs = new ArrayList<>();
            for (Entry entry : entries(problems.keySet(), ours)) {
                if (done.contains(entry)) {
                    print(entry, "already in " + out);
                } else {
                    runs.add(lanes.submit(() -> run(entry, problems.get(entry.instance()), ledger)));
                }
            }
            for (Future<Void> run : runs) {
                run.get();
            }
        } finally {
            lanes.shutdownNow();
        }
        return 0;
    }

    /** Refuses a file before any time is spent on the others. */
    private Map<String, Problem> readProblems() throws IOException {
        Map<String, Problem> problems = new LinkedHashMap<>();
        for (Path file : files) {
            Problem problem = TimFile.read(file);
            try {
                if (contenders.stream().anyMatch(contender -> contender != Contender.UCTP)) {
                    Socha.check(problem);
                }
                if (problems.put(file.getFileName().toString().replaceFirst("\\.tim$", ""), problem) != null) {
                    throw new IllegalArgumentException("another file has the same name");
                }
            } catch (IllegalArgumentException refusal) {
                throw new IllegalArgumentException(file + ": " + refusal.getMessage(), refusal);
            }
        }
        return problems;
    }

    private List<Entry> entries(Set<String> instances, List<Double> ours) {
        List<Entry> entries = new ArrayList<>();
        for (int seed : seeds) {
            for (String instance : instances) {
                for (Contender contender : contenders) {
                    for (double budget : contender == Contender.UCTP ? ours : List.of(seconds)) {
                        entries.add(new Entry(instance, contender, budget, threads, seed));
                    }
                }
            }
        }
        return entries.stream().distinct().toList();
    }

    private Void run(Entry entry, Problem problem, Ledger ledger) throws IOException {
        Duration time = Duration.ofNanos(Math.round(entry.budget() * 1e9));
        Trace trace = entry.contender().solve(problem, time, entry.seed(), entry.threads());
        ledger.add(entry, trace);
        String outcome = trace.penalty().isPresent()
                ? "penalty " + trace.penalty().getAsLong()
                : trace.verdict() + " (" + trace.score().unplaced().size() + " unplaced, "
                        + trace.score().hard() + " hard)";
        print(entry, String.format(Locale.ROOT, "%s after %.1f s", outcome, trace.seconds()));
        return null;
    }

    private void print(Entry entry, String outcome) {
        spec.commandLine()
                .getOut()
                .println(entry.instance() + ", " + entry.label() + ", seed " + entry.seed() + ": " + outcome);
    }
}
