package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Stops the packaged command from outside. The JVM takes a plain kill just as it takes Ctrl-C. */
class InterruptionIT extends ProcessTestBase {
    private static final String STUDY = "bench ~/p.uctp --algorithm mbo --time 1s --threads 1 --out ~/s --runs ";

    private Process process;

    @BeforeEach
    void writeProblem() throws IOException {
        // No timetable is free of cost, and there are too many to try them all, so a search takes its whole time.
        write(
                "p.uctp",
                "room R seats 1\n"
                        + IntStream.range(0, 20)
                                .mapToObj(index -> "course C" + index + " student s" + index + " takes C" + index)
                                .collect(Collectors.joining("\n")));
    }

    @AfterEach
    void endProcess() {
        process.destroyForcibly();
    }

    /** Starts the command, and waits until it prints a line that starts so. */
    private void start(String command, String awaited) throws IOException {
        process = packaged(command)
                .redirectOutput(folder.resolve("out.txt").toFile())
                .start();
        assertTrue(process.errorReader().lines().anyMatch(line -> line.startsWith(awaited)));
    }

    @Test
    void solveKeepsTheBestTimetableFound() throws Exception {
        start("solve ~/p.uctp --time 1h --json", "Solving ");
        process.toHandle().destroy();
        int exit = process.waitFor();
        JsonObject result = JsonParser.parseString(read("out.txt")).getAsJsonObject();
        assertTrue(result.get("stopped").getAsBoolean());
        assertEquals(
                result.get("penalty"),
                uctp("check ~/p.uctp ~/p.timetable --json")
                        .assertExit(exit)
                        .json()
                        .get("penalty"));
    }

    @Test
    void benchDropsARunThatWasCutShortAndKeepsOthersOutMeanwhile() throws Exception {
        String endless = STUDY.replace("1s", "1h") + 1;
        start(endless, "1 run ");
        uctp(endless).assertRefused("another uctp bench is at work here");
        process.toHandle().destroy();
        assertEquals(1, process.waitFor());
        assertEquals(1, read("s/runs.csv").lines().count());
        assertTrue(read("s/report.html").contains("only 0 of 1 runs have finished"));
    }

    @Test
    void benchResumesAfterBeingKilledOutright() throws Exception {
        start(STUDY + 3, "1/3 ");
        process.destroyForcibly().waitFor();
        String finished = read("s/runs.csv");
        assertTrue(finished.lines().count() > 1);

        start(STUDY + 3, "3 runs of 1 s, ");
        assertEquals(0, process.waitFor());
        assertTrue(read("s/runs.csv").startsWith(finished));
        assertEquals(4, read("s/runs.csv").lines().count());
    }
}
