package org.uctp.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged command on a real cluster. The tests share it, so the one that kills a worker comes last. */
@DisabledOnOs(OS.WINDOWS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClusterIT {
    private static final String LONG_FORM = "uctp.spark.long";

    private static Standalone cluster;

    private final List<Driver> drivers = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeAll
    @Timeout(600)
    static void startCluster(@TempDir Path home) throws Exception {
        cluster = new Standalone(home);
    }

    @AfterAll
    static void stopCluster() throws IOException {
        if (cluster != null) {
            cluster.close();
        }
    }

    /** In both problems every timetable costs something, so a search takes its whole budget. */
    @BeforeEach
    void writeProblems() throws IOException {
        Files.writeString(
                folder.resolve("term.uctp"),
                "room \"Salle é\" seats 9\nroom B seats 9\ncourse Web online\nstudent loner takes Web\n"
                        + lines(30, index -> "course C" + index + " meets 2 times")
                        + lines(30, index -> "student s" + index + " takes C" + index + ", C" + (index + 7) % 30));
        Files.writeString(
                folder.resolve("bench.tim"),
                "20 1 0 20\n1\n" + lines(20 * 20, index -> index / 20 == index % 20 ? "1" : "0"));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    @AfterEach
    void endDrivers() {
        drivers.forEach(Driver::close);
    }

    private Driver start(ProcessBuilder command) throws IOException {
        drivers.add(new Driver(command, folder));
        return drivers.get(drivers.size() - 1);
    }

    /** The ordinary command line. */
    private Driver here(String command) throws IOException {
        List<String> words = new ArrayList<>(List.of(Standalone.JAVA, Standalone.QUICK_START, "-jar"));
        words.add(Standalone.ROOT.resolve("org.uctp.cli/target/uctp.jar").toString());
        words.addAll(List.of(command.split(" ")));
        return start(new ProcessBuilder(words));
    }

    private Driver onCluster(String command, String... settings) throws IOException {
        return start(cluster.uctp(command + " --threads 2", Standalone.QUICK_START, settings));
    }

    private static JsonObject json(Driver driver) throws IOException {
        return JsonParser.parseString(driver.out()).getAsJsonObject();
    }

    private long checkedPenalty(String timetable) throws Exception {
        return json(here("check term.uctp " + timetable + " --json").finish(0))
                .get("penalty")
                .getAsLong();
    }

    @Test
    @Order(1)
    void solvesUnderSparkSubmitSavingAsItGoesAndKeepsTheBestOnCtrlC() throws Exception {
        Path timetable = Files.writeString(folder.resolve("term.timetable"), "the earlier one");
        Driver solve = start(cluster.submit("solve term.uctp --time 1h --json --threads 2"));
        assertTrue(solve.await("Using Spark ").endsWith("2 executors with 2 cores."));
        solve.await("Solving ");
        while (Files.readString(timetable).equals("the earlier one")) {
            Thread.sleep(100);
        }
        solve.interrupt();

        JsonObject result = json(solve.finish(0));
        assertTrue(result.get("stopped").getAsBoolean());
        assertEquals(result.get("penalty").getAsLong(), checkedPenalty("term.timetable"));
        assertEquals("the earlier one", Files.readString(folder.resolve("term.timetable.bak")));
    }

    @Test
    @Order(2)
    @EnabledIfSystemProperty(named = LONG_FORM, matches = "true")
    void solveRepeatsASeedAndDoesNoWorseThanOneMachine() throws Exception {
        String solve = "solve term.uctp --algorithm mbo --iterations 3 --seed 4 --json --out ";
        JsonObject first = json(onCluster(solve + "a.timetable").finish(0));
        onCluster(solve + "b.timetable").finish(0);
        JsonObject alone = json(here(solve + "c.timetable").finish(0));

        assertFalse(first.get("stopped").getAsBoolean());
        assertEquals(-1, Files.mismatch(folder.resolve("a.timetable"), folder.resolve("b.timetable")));
        assertEquals(first.get("penalty").getAsLong(), checkedPenalty("a.timetable"));
        assertTrue(first.get("penalty").getAsLong() <= alone.get("penalty").getAsLong());
    }

    @Test
    @Order(3)
    @EnabledIfSystemProperty(named = LONG_FORM, matches = "true")
    void aStudyStoppedOnTheClusterResumesOnOneMachine() throws Exception {
        String study = "bench bench.tim --algorithm mbo --time 1s --runs 12 --out study";
        Driver stopped = onCluster(study);
        stopped.await("2/12 ");
        stopped.interrupt();
        assertTrue(stopped.finish(1).err().endsWith("The same command resumes the study."), stopped.err());
        List<String> before = Files.readAllLines(folder.resolve("study/runs.csv"));

        here(study).finish(0);
        List<String> after = Files.readAllLines(folder.resolve("study/runs.csv"));
        assertEquals(1 + 12, after.size());
        assertTrue(before.size() >= 1 + 2 && after.containsAll(before));
    }

    @Test
    @Order(4)
    @EnabledIfSystemProperty(named = LONG_FORM, matches = "true")
    void aStudyThatSparkGivesUpKeepsItsRunsAndSaysWhy() throws Exception {
        Driver driver = onCluster(
                "bench bench.tim --algorithm mbo --time 2s --runs 99 --out study", "-Dspark.task.maxFailures=1");
        driver.await("3/99 ");
        cluster.killExecutors();
        assertTrue(driver.await("uctp: error: the cluster gave up: ").contains("ExecutorLostFailure"));
        assertTrue(driver.finish(1).err().endsWith("The same command resumes the study."), driver.err());
        assertTrue(Files.readAllLines(folder.resolve("study/runs.csv")).size() >= 1 + 3);
    }

    @Test
    @Order(5)
    @EnabledIfSystemProperty(named = LONG_FORM, matches = "true")
    void saysSoWhenNoWorkerCanStartAnExecutor() throws Exception {
        Driver driver = onCluster("solve term.uctp", "-Dspark.executor.memory=2g");
        assertTrue(driver.await("No executor has started yet.").contains("short of memory"));
        assertFalse(Files.exists(folder.resolve("term.timetable")));
    }

    @Test
    @Order(6)
    void aResumedStudyThatLosesAWorkerHasEachRunOnceAndTheLocalResults() throws Exception {
        String study = "bench term.uctp bench.tim --algorithm tuned,mmbo --iterations 6 --birds 3 --seed 9 --out ";
        here(study + "local --runs 6").finish(0);
        here(study + "spark --runs 1").finish(0);

        Driver driver = onCluster(study + "spark --runs 6");
        assertTrue(driver.await("24 runs ").endsWith("4 of them already finished; 2 at once."));
        driver.await("8/24 ");
        cluster.killWorker();
        driver.await("uctp: warning: an executor was lost; going on with 1 executor");
        driver.finish(0);

        assertEquals(
                20,
                driver.err().lines().filter(line -> line.matches("\\d+/24 .*")).count());
        assertEquals(contents(folder.resolve("local")), contents(folder.resolve("spark")));
        assertTrue(Files.readString(folder.resolve("spark/report.html")).contains(cluster.url()));
    }

    /** Every file of a study by name, with the text of those that hold results, the clock's readings aside. */
    private static Map<Path, String> contents(Path study) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(study)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String text = file.endsWith("study.json") || file.endsWith("report.html") ? "" : Files.readString(file);
                boolean timed = file.toString().matches(".*\\.(csv|json)");
                contents.put(study.relativize(file), timed ? text.replaceAll("\\d+\\.\\d+", "") : text);
            }
        }
        return contents;
    }
}
