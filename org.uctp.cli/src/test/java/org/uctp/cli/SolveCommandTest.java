package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest extends CommandTestBase {
    @Test
    void savesBesideTheProblemAndReportsTheSeed() throws IOException {
        write("p.uctp", PAIR);
        uctp("solve ~/p.uctp --seed 7")
                .assertExit(0)
                .assertPrints("Complete: 2 of 2 meetings placed, no hard rule broken.\n\nPenalty: 0\n")
                .assertPrints("tuned, seed 7")
                .assertPrints("Saved ~/p.timetable.");
        uctp("check ~/p.uctp ~/p.timetable").assertExit(0).assertPrints("Penalty: 0");
        assertEquals(List.of("p.timetable", "p.uctp"), files());
    }

    @Test
    void keepsTheTimetableThatItReplaces() throws IOException {
        write("p.uctp", PAIR);
        write("p.timetable", "the published one");
        String backup =
                uctp("solve ~/p.uctp --json").assertExit(0).json().get("backup").getAsString();
        assertEquals("the published one", read(backup.substring(2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tuned", "mmbo", "mbo"})
    void repeatsARunFromItsReportedSeedOnAnyNumberOfThreads(String algorithm) throws IOException {
        write("p.uctp", LONERS);
        String solve = "solve ~/p.uctp --json --iterations 3 --algorithm " + algorithm;
        JsonObject first =
                uctp(solve + " --threads 1 --out ~/a.sln").assertExit(0).json();
        uctp(solve + " --threads 3 --out ~/b.sln --seed " + first.get("seed")).assertExit(0);
        assertEquals(read("a.sln"), read("b.sln"));
        assertEquals(algorithm, first.get("algorithm").getAsString());
        assertEquals(3, first.get("iterations").getAsInt());
    }

    @Test
    void printsOneJsonObjectAndNothingElse() throws IOException {
        write("p.uctp", LONERS);
        JsonObject json = uctp("solve ~/p.uctp --iterations 5 --seed 1 --json")
                .assertExit(0)
                .json();
        assertTrue(json.get("complete").getAsBoolean());
        assertEquals(0, json.get("unplaced").getAsInt());
        assertEquals(0, json.get("hard").getAsInt());
        assertEquals(3, json.get("penalty").getAsInt());
        assertEquals(3, json.getAsJsonObject("rules").get("lone-class").getAsInt());
    }

    @Test
    void savesThePartialTimetableOfAnImpossibleProblemAndSaysWhatBlocks() throws IOException {
        write("p.uctp", """
                room R seats 1
                course Big expects 30
                course Small
                """);
        uctp("solve ~/p.uctp --iterations 2")
                .assertExit(1)
                .assertComplains("~/p.uctp:2:8: error: no room fits")
                .assertPrints("Incomplete: 1 of 2 meetings placed")
                .assertPrints("Big cannot be placed: no room fits");
        JsonObject saved =
                uctp("check ~/p.uctp ~/p.timetable --json").assertExit(1).json();
        assertEquals(0, saved.get("hard").getAsInt());
        assertEquals(
                "Big",
                saved.getAsJsonArray("unplacedMeetings")
                        .get(0)
                        .getAsJsonObject()
                        .get("course")
                        .getAsString());
    }

    @Test
    void refusesAProblemWithAMistake() throws IOException {
        write("p.uctp", "course CS101\nstudent s1 takes CS110\n");
        uctp("solve ~/p.uctp").assertRefused("~/p.uctp:2:18: error: ");
        assertEquals(List.of("p.uctp"), files());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ~/absent/t.timetable | there is no folder
            ~/folder.csv         | it is a folder
            ~/t.pdf              | can be written to a .html, .xlsx, .csv, .ics, .timetable or .sln file
            ~/p.uctp             | can be written to a .html, .xlsx, .csv, .ics, .timetable or .sln file
            ~/t.sln              | ~/t.sln
            """)
    void findsABadTargetBeforeItSearches(String target, String message) throws IOException {
        write("p.uctp", "days Sat, Sun\n" + PAIR);
        Files.createDirectory(folder.resolve("folder.csv"));
        Output output = uctp("solve ~/p.uctp --out " + target);
        output.assertRefused(message);
        assertFalse(output.err().contains("Solving"), output.err());
        assertEquals(List.of("folder.csv", "p.uctp"), files());
    }

    @Test
    void revisesByMovingOnlyWhatNoLongerFits() throws IOException {
        write("p.uctp", PAIR);
        write("old.sln", "1 0\n2 0\n");
        uctp("solve ~/p.uctp --from ~/old.sln --iterations 5").assertExit(0).assertPrints("No changes.");

        write("p.uctp", PAIR.replace("course A", "course A unavailable Mon 2"));
        uctp("solve ~/p.uctp --from ~/p.timetable --iterations 20 --seed 1 --out ~/new.sln")
                .assertExit(0)
                .assertPrints("1 change:\n  A moves from Mon 2 in R to Mon ");
        assertTrue(read("new.sln").endsWith("\n2 0\n"));

        JsonObject change = uctp("solve ~/p.uctp --from ~/old.sln --iterations 5 --json")
                .json()
                .getAsJsonArray("changes")
                .get(0)
                .getAsJsonObject();
        assertEquals("moved", change.get("kind").getAsString());
        assertEquals(JsonParser.parseString("{day: Mon, period: 2, room: R}"), change.get("before"));
    }

    @Test
    void keepsABackupWhenItRevisesInPlace() throws IOException {
        write("p.uctp", PAIR.replace("course A", "course A unavailable Mon"));
        write("t.sln", "1 0\n2 0\n");
        JsonObject json = uctp("solve ~/p.uctp --from ~/t.sln --out ~/t.sln --iterations 2 --json")
                .json();
        assertEquals("1 0\n2 0\n", read(json.get("backup").getAsString().substring(2)));
    }
}
