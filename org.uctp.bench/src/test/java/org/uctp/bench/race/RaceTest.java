package org.uctp.bench.race;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class RaceTest {
    @TempDir
    Path folder;

    @Test
    void recordsARunOnceAndPlotsIt() throws IOException {
        String oneStudentWithOneCourse = "1 1 0 1  1  1";
        race(oneStudentWithOneCourse, "uctp");
        assertEquals(List.of("uctp,sound,0,0,1"), race(oneStudentWithOneCourse, "uctp"));
        assertTrue(plot().contains("UCTP, 0.5 s"));
    }

    @Test
    void givesNoPenaltyForATimetableThatIsNotSound() throws IOException {
        List<String> results = race("46 1 0 0  1", "uctp,timefold,cpsat");
        assertEquals("uctp,incomplete,1,0,", results.get(0));
        assertTrue(results.get(1).matches("timefold,(breaks hard rules|incomplete),\\d+,\\d+,"), results.get(1));
        assertEquals("cpsat,incomplete,46,0,", results.get(2));
        assertEquals(1, Files.readAllLines(folder.resolve("traces.csv")).size());
        assertTrue(plot().contains("Runs without a sound timetable"));
    }

    /** The rows of the results, without the columns that the test gave and the time. */
    private List<String> race(String tim, String contenders) throws IOException {
        Path file = Files.writeString(folder.resolve("tiny.tim"), tim);
        assertEquals(
                0,
                new CommandLine(new RaceCommand())
                        .execute(
                                file.toString(),
                                "--contenders",
                                contenders,
                                "--seconds",
                                "0.5",
                                "--out",
                                folder.toString()));
        return Files.readAllLines(folder.resolve("results.csv")).stream()
                .skip(1)
                .map(row -> row.replaceFirst("tiny,(\\w+),0\\.5,1,1,[\\d.]+", "$1"))
                .toList();
    }

    private String plot() throws IOException {
        Path svg = folder.resolve("race.svg");
        assertEquals(0, new CommandLine(new PlotCommand()).execute(folder.toString(), "--out", svg.toString()));
        return Files.readString(svg);
    }
}
