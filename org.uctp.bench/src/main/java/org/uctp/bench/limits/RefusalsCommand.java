package org.uctp.bench.limits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Times whole runs of a launcher on files that are beyond a limit. The files take turns, and so meet the same noise. */
@Command(name = "refusals", description = "Time how soon files beyond a limit are refused, in a heap of 128 MB.")
public final class RefusalsCommand implements Callable<Integer> {
    private static final int REFUSED = 2;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "LAUNCHER", description = "The uctp script of a checkout or an archive.")
    Path launcher;

    @Option(names = "--runs", description = "For each file, after one that is not counted.")
    int runs = 11;

    @Option(names = "--files", split = ",", description = "Which files.")
    Set<Excess> chosen = EnumSet.allOf(Excess.class);

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (runs < 1) {
            throw new ParameterException(spec.commandLine(), "there must be at least one run");
        }
        Path folder = Files.createTempDirectory("refusals");
        folder.toFile().deleteOnExit();
        Map<Excess, Path> files = new EnumMap<>(Excess.class);
        Map<Excess, List<Double>> seconds = new EnumMap<>(Excess.class);
        for (Excess excess : chosen) {
            Path file = excess.writeIn(folder);
            file.toFile().deleteOnExit();
            files.put(excess, file);
            seconds.put(excess, new ArrayList<>());
            refuse(excess, file);
        }
        for (int run = 0; run < runs; run++) {
            for (Excess excess : chosen) {
                seconds.get(excess).add(refuse(excess, files.get(excess)));
            }
        }
        for (Excess excess : chosen) {
            print(
                    excess,
                    Files.size(files.get(excess)),
                    seconds.get(excess).stream().sorted().toList());
        }
        return 0;
    }

    /** Returns the seconds that it took. */
    private double refuse(Excess excess, Path file) throws IOException, InterruptedException {
        String program = launcher.toAbsolutePath().toString();
        ProcessBuilder command = file.toString().endsWith(".uctp")
                ? new ProcessBuilder(program, "check", file.toString())
                : new ProcessBuilder(program, "import", file.toString(), "--out", file + ".uctp");
        command.redirectErrorStream(true).environment().put("UCTP_JAVA_OPTIONS", "-Xmx128m");
        long start = System.nanoTime();
        Process process = command.start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != REFUSED || !said.contains(excess.cause())) {
            throw new IllegalArgumentException(
                    file.getFileName() + " was not refused with '" + excess.cause() + "': " + said.strip());
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private void print(Excess excess, long bytes, List<Double> sorted) {
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "%-24s %6.1f MB  best %.2f s  median %.2f s  worst %.2f s%n",
                        excess,
                        bytes / 1e6,
                        sorted.get(0),
                        sorted.get(sorted.size() / 2),
                        sorted.get(sorted.size() - 1));
    }
}
