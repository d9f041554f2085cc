package org.uctp.spark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The packaged command as a process, whose standard error is followed line by line. */
final class Driver implements AutoCloseable {
    private final Process process;
    private final BufferedReader lines;
    private final Path out;
    private final List<String> err = new ArrayList<>();

    Driver(ProcessBuilder command, Path folder) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        process =
                command.directory(folder.toFile()).redirectOutput(out.toFile()).start();
        lines = process.errorReader();
    }

    /** Waits for the next line that starts so. */
    String await(String start) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            err.add(line);
            if (line.startsWith(start)) {
                return line;
            }
        }
        throw new IOException("no line starts with '" + start + "':\n" + err());
    }

    /** Java takes this as it takes Ctrl-C. */
    void interrupt() {
        process.toHandle().destroy();
    }

    /** Waits for the end, which must have this exit code. */
    Driver finish(int exit) throws IOException, InterruptedException {
        lines.lines().forEach(err::add);
        if (process.waitFor() != exit) {
            throw new IOException("the exit code is " + process.exitValue() + ", not " + exit + ":\n" + err());
        }
        return this;
    }

    String out() throws IOException {
        return Files.readString(out);
    }

    String err() {
        return String.join("\n", err);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
