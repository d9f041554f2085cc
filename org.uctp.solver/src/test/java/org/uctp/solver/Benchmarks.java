package org.uctp.solver;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.uctp.solver.model.Problem;
import org.uctp.solver.tim.FormatException;
import org.uctp.solver.tim.TimFormat;

/** The public benchmark files, which are not part of the project. A test that asks for them is skipped without them. */
public final class Benchmarks {
    private Benchmarks() {}

    public static Path path(String name) {
        Path folder = Path.of(System.getProperty("uctp.benchmarks", "absent"));
        assumeTrue(Files.isDirectory(folder), "the benchmark files are not in " + folder);
        return folder.resolve(name);
    }

    public static Problem problem(String name) throws IOException, FormatException {
        return TimFormat.read(Files.readString(path(name)));
    }
}
