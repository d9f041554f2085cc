package org.uctp.bench.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.uctp.solver.model.Problem;
import org.uctp.solver.tim.FormatException;
import org.uctp.solver.tim.TimFormat;

/** Reads a benchmark's problem. */
public final class TimFile {
    private TimFile() {}

    /** A fault in the file is an {@link IllegalArgumentException} that says where it is. */
    public static Problem read(Path file) throws IOException {
        try {
            return TimFormat.read(Files.readString(file));
        } catch (FormatException e) {
            throw new IllegalArgumentException(file + ":" + e.line() + ":" + e.column() + ": " + e.getMessage(), e);
        }
    }
}
