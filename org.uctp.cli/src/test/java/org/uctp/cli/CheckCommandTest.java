package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CheckCommandTest extends CommandTestBase {
    @Test
    void sumsUpASoundProblem() throws IOException {
        write("p.uctp", PAIR + "lecturer L1 group G of 3 takes A");
        assertEquals(
                new Output(
                        0,
                        "~/p.uctp has 2 courses, 2 meetings, 1 room, 1 lecturer, 4 students and 45 slots.\nNo errors.\n",
                        ""),
                uctp("check ~/p.uctp"));
    }

    @Test
    void passesAProblemWithAWarning() throws IOException {
        write("p.uctp", "room R seats 1 course A\nstudent s1 takes A, A");
        uctp("check ~/p.uctp")
                .assertExit(0)
                .assertComplains("~/p.uctp:2:21: warning: ")
                .assertPrints("No errors, 1 warning.");
    }

    @Test
    void tellsAnImpossibleProblemFromABrokenOne() throws IOException {
        write("impossible.uctp", "room R seats 1\ncourse A expects 2");
        JsonObject finding = uctp("check ~/impossible.uctp --json")
                .assertExit(1)
                .json()
                .getAsJsonArray("findings")
                .get(0)
                .getAsJsonObject();
        assertEquals(2, finding.get("line").getAsInt());
        assertEquals("error", finding.get("severity").getAsString());

        write("broken.uctp", "room R seats many");
        uctp("check ~/broken.uctp").assertRefused("~/broken.uctp:1:14: error: ");
    }

    @Test
    void listsThePenaltyByRuleThenByWhoAndWhen() throws IOException {
        write("p.uctp", PAIR + "course C student s0 takes C group G of 4 takes B");
        write("t.sln", "0 0\n17 0\n20 0\n");
        uctp("check ~/p.uctp ~/t.sln")
                .assertExit(0)
                .assertPrints("Penalty: 12\n")
                .assertPrints("""
                lone-class: 7
                  group G: 4 (Tue 9)
                  student s1: 2 (Mon 1; Tue 9)
                  student s0: 1 (Wed 3)

                last-period: 5
                  group G: 4 (Tue 9)
                  student s1: 1 (Tue 9)
                """);
    }

    @Test
    void namesBrokenHardRules() throws IOException {
        write("p.uctp", PAIR);
        write("t.sln", "0 0\n0 0\n");
        uctp("check ~/p.uctp ~/t.sln")
                .assertExit(1)
                .assertPrints("hard rules broken 2 times")
                .assertPrints("s1");
        assertEquals(2, uctp("check ~/p.uctp ~/t.sln --json").json().get("hard").getAsInt());
    }

    @Test
    void reportsWhatNoLongerFitsAnEditedProblem() throws IOException {
        write("p.uctp", PAIR);
        uctp("solve ~/p.uctp").assertExit(0);
        write("p.uctp", PAIR.replace("B", "C"));
        uctp("check ~/p.uctp ~/p.timetable")
                .assertExit(1)
                .assertComplains("~/p.timetable:")
                .assertPrints("C could start at ");
    }

    @Test
    void refusesASolutionLineWithOnlyOneMinusOne() throws IOException {
        write("p.uctp", PAIR);
        write("t.sln", "0 0\n-1 0\n");
        uctp("check ~/p.uctp ~/t.sln").assertRefused("~/t.sln:2:");
    }
}
