package org.uctp.bench.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws the traces of a race. */
@Command(name = "plot", description = "Draw penalty against time for the runs in DIR.")
public final class PlotCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The folder that race wrote to.")
    Path folder;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The SVG file to write.")
    Path out;

    @Override
    public Integer call() throws IOException {
        Map<Entry, List<Trace.Point>> runs = new Ledger(folder).read();
        if (runs.isEmpty()) {
            throw new IllegalArgumentException(folder + " holds no runs");
        }
        Files.writeString(out, new Figure(runs).svg());
        return 0;
    }
}
