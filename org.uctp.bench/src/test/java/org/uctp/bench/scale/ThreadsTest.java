package org.uctp.bench.scale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ThreadsTest {
    @Test
    void saysWhereAFileIsFaulty(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.tim"), "1 1 0 1\n1 x");
        StringWriter err = new StringWriter();
        new CommandLine(new ThreadsCommand()).setErr(new PrintWriter(err)).execute(file.toString());
        assertTrue(err.toString().contains(file + ":2:3: "), err.toString());
    }

    @Test
    void reportsEachPairButTheWarmUp(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("tiny.tim"), "1 1 0 1  1  1");
        StringWriter out = new StringWriter();
        CommandLine command = new CommandLine(new ThreadsCommand()).setOut(new PrintWriter(out));
        assertEquals(0, command.execute(file.toString(), "--pairs", "2", "--iterations", "3"));
        assertLinesMatch(
                List.of("seed 1: .* s and .* s", "seed 2: .* s and .* s", "2 threads take \\d+% of the time of one"),
                out.toString().lines().toList());
    }
}
