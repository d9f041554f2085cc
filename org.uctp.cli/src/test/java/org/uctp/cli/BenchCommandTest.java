package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BenchCommandTest extends CommandTestBase {
    private static final String STUDY = "bench ~/a.uctp ~/b.tim --algorithm mmbo,mbo --iterations 4 --out ~/s";

    @BeforeEach
    void writeInstances() throws IOException {
        write("a.uctp", LONERS);
        write("b.tim", TIM);
    }

    private List<List<String>> rows(String file) throws IOException {
        return read(file).lines().skip(1).map(line -> List.of(line.split(","))).toList();
    }

    @Test
    void savesARowAndATimetableThatAgreeForEveryRun() throws IOException {
        uctp(STUDY + " --runs 2").assertExit(0).assertPrints("Saved ~/s/report.html.");
        assertTrue(read("s/runs.csv").startsWith("instance,algorithm,seed,penalty,unplaced,iterations,seconds,run"));
        assertEquals(
                List.of("a mmbo 1", "a mmbo 2", "a mbo 1", "a mbo 2", "b mmbo 1", "b mmbo 2", "b mbo 1", "b mbo 2"),
                rows("s/runs.csv").stream()
                        .map(row -> row.get(0) + " " + row.get(1) + " " + row.get(7))
                        .toList());
        for (List<String> row : rows("s/runs.csv")) {
            String timetable = "~/s/timetables/" + row.get(0) + "-" + row.get(1) + "-" + row.get(7);
            String files =
                    row.get(0).equals("a") ? "~/a.uctp " + timetable + ".timetable" : "~/b.tim " + timetable + ".sln";
            assertEquals(
                    row.get(3),
                    uctp("check --json " + files)
                            .assertExit(0)
                            .json()
                            .get("penalty")
                            .getAsString());
        }
    }

    @Test
    void derivesASeedFromTheStudysSeedAndTheRunsNumberAlone() throws IOException {
        uctp(STUDY + " --runs 2 --seed 5");
        uctp("bench ~/b.tim --algorithm mbo --iterations 4 --runs 3 --seed 5 --threads 1 --out ~/t");
        uctp("bench ~/b.tim --algorithm mbo --iterations 4 --runs 1 --seed 6 --out ~/u");
        List<String> seeds = rows("t/runs.csv").stream().map(row -> row.get(2)).toList();
        assertEquals(3, seeds.stream().distinct().count());
        for (List<String> row : rows("s/runs.csv")) {
            assertEquals(seeds.get(Integer.parseInt(row.get(7)) - 1), row.get(2));
        }
        assertFalse(seeds.contains(rows("u/runs.csv").get(0).get(2)));

        uctp("solve ~/b.tim --algorithm mbo --iterations 4 --out ~/again.sln --seed " + seeds.get(1));
        assertEquals(read("s/timetables/b-mbo-2.sln"), read("again.sln"));
    }

    @Test
    void extendsAStudyWithoutRepeatingARun() throws IOException {
        uctp(STUDY + " --runs 1");
        List<List<String>> before = rows("s/runs.csv");
        Output more = uctp(STUDY + " --runs 2").assertExit(0).assertComplains("4 of them already finished");
        assertFalse(more.err().contains("-1:"), more.err());
        assertTrue(rows("s/runs.csv").containsAll(before));
        assertEquals(8, rows("s/runs.csv").size());
    }

    @Test
    void repeatsARunWhoseFilesNoLongerProveItsResult() throws IOException {
        uctp(STUDY + " --runs 1");
        String timetable = read("s/timetables/b-mbo-1.sln");
        write("s/timetables/b-mbo-1.sln", "8 0\n17 0\n26 0\n");
        write("s/runs/a-mbo-1.json", "{\"instance\":");
        uctp(STUDY + " --runs 1")
                .assertExit(0)
                .assertComplains("2 of them already finished")
                .assertComplains("b-mbo-1 were damaged");
        assertEquals(timetable, read("s/timetables/b-mbo-1.sln"));
    }

    @Test
    void refusesTheFolderOfADifferentStudy() throws IOException {
        uctp(STUDY + " --runs 2");
        String runs = read("s/runs.csv");
        uctp(STUDY + " --runs 1").assertRefused("its --runs is 2, more than 1");
        uctp(STUDY + " --seed 2").assertRefused("its --seed is 1, not 2");
        uctp(STUDY + " --time 1s").assertRefused("it has no --time");
        uctp(STUDY + " --tours 2").assertRefused("--tours 2");
        uctp(STUDY.replace("~/b.tim", "")).assertRefused("it also has instance b");
        write("a.uctp", PAIR);
        uctp(STUDY).assertRefused("its instance a had another text");
        assertEquals(runs, read("s/runs.csv"));
    }

    @Test
    void leavesOtherPeoplesFilesAlone() throws IOException {
        write("s/report.html", "mine");
        uctp(STUDY).assertRefused("a study would replace report.html");
        assertEquals("mine", read("s/report.html"));
    }

    @Test
    void writesASelfContainedReportAndItsFigures() throws Exception {
        write("published.csv", "instance,source,best,mean\nb,Smith <2020>,1,1.25\n");
        uctp(STUDY + " --runs 3 --published ~/published.csv").assertExit(0);
        String page = read("s/report.html");
        for (String part :
                List.of("Smith &lt;2020&gt;", "1 (1.25)", "Mann and Whitney", "Wilcoxon", "uctp bench ", "Java ")) {
            assertTrue(page.contains(part), part);
        }
        assertFalse(page.matches("(?s).*(src=|href=|<script|NaN|Infinity).*"));
        for (String name : List.of("convergence", "box-plots")) {
            assertTrue(page.contains(read("s/figures/" + name + ".svg")));
            Path single = folder.resolve("s/figures/" + name + "-a.svg");
            assertEquals(
                    "svg",
                    DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(single.toFile())
                            .getDocumentElement()
                            .getTagName());
        }
    }

    @Test
    void keepsNamesAsText() throws IOException {
        write("=<b>&.tim", TIM);
        uctp("bench ~/=<b>&.tim --algorithm mbo --iterations 1 --runs 1 --out ~/s")
                .assertExit(0);
        assertFalse(read("s/report.html").contains("<b>"));
        assertTrue(read("s/runs.csv").contains("'=<b>&"), read("s/runs.csv"));
    }

    @Test
    void givesNoPenaltyFiguresForIncompleteRuns() throws IOException {
        write("full.uctp", "room R seats 1 course Big expects 2 course Small");
        Output output =
                uctp("bench ~/full.uctp --iterations 1 --runs 2 --out ~/s").assertExit(1);
        assertEquals(
                List.of("full", "tuned", "0/2", "1.0", "–", "–", "–", "–"),
                List.of(output.out().lines().toList().get(1).split(" +")).subList(0, 8));
        assertTrue(read("s/report.html").contains("No run is complete."));
    }
}
