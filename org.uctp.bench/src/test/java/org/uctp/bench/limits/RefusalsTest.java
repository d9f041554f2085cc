package org.uctp.bench.limits;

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
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

@DisabledOnOs(OS.WINDOWS)
class RefusalsTest {
    private final StringWriter said = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void timesALauncherThatRefusesForTheRightCause() throws IOException {
        assertEquals(0, time("[ $(wc -l <\"$2\") -eq 5002 ] && echo 5,000 rooms at most; exit 2"));
        assertLinesMatch(
                List.of("ROOMS_IN_CSV +0.0 MB  best .* s  median .* s  worst .* s"),
                said.toString().lines().toList());
    }

    @Test
    void takesNoOtherFailureForARefusal() throws IOException {
        assertEquals(1, time("echo out of memory; exit 2"));
        assertTrue(said.toString().contains("rooms.csv was not refused with '5,000 rooms at most': out of memory"));
    }

    private int time(String script) throws IOException {
        Path launcher = Files.writeString(folder.resolve("launcher"), "#!/bin/sh\n" + script + "\n");
        assertTrue(launcher.toFile().setExecutable(true));
        return new CommandLine(new RefusalsCommand())
                .setOut(new PrintWriter(said, true))
                .setErr(new PrintWriter(said, true))
                .execute(launcher.toString(), "--runs", "1", "--files", "ROOMS_IN_CSV");
    }
}
