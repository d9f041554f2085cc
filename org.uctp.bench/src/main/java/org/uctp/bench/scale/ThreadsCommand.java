package org.uctp.bench.scale;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.uctp.bench.files.TimFile;
import org.uctp.solver.Result;
import org.uctp.solver.Settings;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Times the same search on one thread and on several. Short searches in turn meet the same noise of the machine. */
@Command(name = "threads", description = "Compare the time of the same search on one thread and on several.")
public final class ThreadsCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE.tim", description = "The problem.")
    Path file;

    @Option(names = "--threads", description = "What to compare one thread with.")
    int threads = 2;

    @Option(names = "--iterations", description = "Of each search.")
    long iterations = 100;

    @Option(names = "--pairs", description = "The seeds are 1 to this. A pair with seed 0 warms the JVM up.")
    int pairs = 10;

    @Override
    public Integer call() throws IOException {
        if (pairs < 1) {
            throw new ParameterException(spec.commandLine(), "there must be at least one pair");
        }
        Problem problem = TimFile.read(file);
        PrintWriter out = spec.commandLine().getOut();
        double alone = 0;
        double together = 0;
        for (int seed = 0; seed <= pairs; seed++) {
            Settings settings = Settings.defaults().withIterations(iterations).withSeed(seed);
            Result one = new Solver(settings.withThreads(1)).solve(problem);
            Result several = new Solver(settings.withThreads(threads)).solve(problem);
            if (!one.timetable().equals(several.timetable())) {
                throw new IllegalStateException("with seed " + seed + ", the timetable depends on the threads");
            }
            if (seed > 0) {
                alone += seconds(one);
                together += seconds(several);
                out.printf(Locale.ROOT, "seed %d: %.2f s and %.2f s%n", seed, seconds(one), seconds(several));
            }
        }
        out.printf(Locale.ROOT, "%d threads take %.0f%% of the time of one%n", threads, 100 * together / alone);
        return 0;
    }

    private static double seconds(Result result) {
        return result.elapsed().toNanos() / 1e9;
    }
}
