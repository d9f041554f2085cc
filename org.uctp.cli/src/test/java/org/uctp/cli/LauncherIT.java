package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * Runs a copy of the launcher in a checkout of its own. A stand-in for Maven notes each call and delivers what
 * this build has just made, since a build cannot build itself again.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherIT extends CommandTestBase {
    private static final Path ROOT = Path.of(System.getProperty("uctp.root"));
    private static final String SOURCE = "my checkout/org.uctp.solver/src/main/java/Source.java";

    private Path javaHome = Path.of(System.getProperty("java.home"));

    @BeforeEach
    void makeCheckout() throws IOException {
        for (String name : List.of("pom.xml", ".mvn/jvm.config", "uctp.target")) {
            write("my checkout/" + name, "");
        }
        for (String module : List.of("dsl", "exchange", "cli", "dsl.ui", "feature", "site")) {
            write("my checkout/org.uctp." + module + "/pom.xml", "");
        }
        write("my checkout/examples/pair.uctp", PAIR);
        write(SOURCE, "first");
        Files.copy(ROOT.resolve("uctp"), folder.resolve("my checkout/uctp"), StandardCopyOption.COPY_ATTRIBUTES);
        writeScript("bin/mvn", """
                case "$*" in *-v) echo "Apache Maven 3.9.16"; exit ;; esac
                echo "$*" >> ../builds.txt
                echo "[INFO] noise"
                if grep -qr broken org.uctp.solver; then echo "[ERROR] Source.java is broken"; exit 1; fi
                case "$*" in *-Pspark*) cd org.uctp.spark; mkdir -p target/jars; touch target/uctp-spark.jar; exit ;; esac
                case "$*" in *-Dheadless*) made=org.uctp.cli/target/uctp.jar ;; *) made=org.uctp.site/target/products ;; esac
                mkdir -p "$(dirname $made)" && cp -R "$REAL_ROOT/$made" $made
                """);
        Files.createSymbolicLink(folder.resolve("bin/uctp"), Path.of("../my checkout/uctp"));
        write("my work/my term.uctp", PAIR);
    }

    private void writeScript(String name, String commands) throws IOException {
        write(name, "#!/bin/sh\n" + commands);
        assertTrue(folder.resolve(name).toFile().setExecutable(true));
    }

    private Output launch(String... arguments) throws IOException, InterruptedException {
        return new Output(start(arguments).waitFor(), read("out.txt"), read("err.txt"));
    }

    private Process start(String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(folder.resolve("bin/uctp").toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.resolve("my work").toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        Map<String, String> environment = builder.environment();
        environment.put("PATH", folder.resolve("bin") + File.pathSeparator + environment.get("PATH"));
        environment.put("JAVA_HOME", javaHome.toString());
        environment.put("REAL_ROOT", ROOT.toString());
        environment.put("UCTP_WORKSPACE", folder.resolve("my workspace").toString());
        return builder.start();
    }

    @Test
    void runsThroughALinkFromAnotherFolderAndKeepsTheBuildOffStandardOutput() throws Exception {
        Output output = launch("solve", "my term.uctp", "--json").assertExit(0).assertComplains("Building");
        assertEquals("my term.timetable", output.json().get("out").getAsString());
        assertTrue(Files.exists(folder.resolve("my work/my term.timetable")));
        assertTrue(read("builds.txt").contains("-Dheadless"));
        launch("check", "absent.uctp").assertRefused("absent.uctp");
    }

    @Test
    void buildsAgainOnlyWhenASourceHasChanged() throws Exception {
        launch("--version").assertExit(0).assertPrints("uctp 0.");
        write("my checkout/org.uctp.solver/src/test/java/SourceTest.java", "a test is no source");
        assertEquals("", launch("--version").err());
        write(SOURCE, "second");
        launch("--version").assertComplains("Building");
        Files.delete(folder.resolve(SOURCE));
        launch("--version").assertComplains("Building");
        assertEquals(3, read("builds.txt").lines().count());
    }

    @Test
    void buildsWithSparkOnTheFirstUseOfItAndNotBefore() throws Exception {
        javaHome = folder.resolve("jdk");
        writeScript("jdk/bin/javac", "echo javac 17");
        writeScript("jdk/bin/java", "echo \"$*\"");
        write("my checkout/org.uctp.spark/java.options", "");
        assertFalse(launch("solve", "my term.uctp").assertExit(0).out().contains("spark"));
        assertFalse(read("builds.txt").contains("-Pspark"));

        launch("solve", "my term.uctp", "--spark", "local").assertExit(0).assertComplains("fetches Spark");
        Output again = launch("solve", "my term.uctp", "--spark=local").assertPrints("/spark/uctp-spark.jar");
        assertEquals("", again.err());
    }

    @Test
    void showsWhyABuildFailedAndRunsNothingStale() throws Exception {
        launch("--version").assertExit(0);
        write(SOURCE, "broken");
        launch("--version").assertRefused("[ERROR] Source.java is broken");
    }

    /** The workbench tests run in a framework that Tycho puts together; only this one starts the product itself. */
    @Test
    void startsTheBuiltWorkbenchWithTheExamples() throws Exception {
        assumeWorkbench();
        Path example = folder.resolve("my workspace/Examples/pair.uctp");
        Process workbench = start("ide", "my term.uctp");
        try {
            while (!Files.exists(example)) {
                assertFalse(workbench.waitFor(100, TimeUnit.MILLISECONDS), read("err.txt"));
            }
        } finally {
            List<ProcessHandle> children = workbench.descendants().toList();
            workbench.destroy();
            children.forEach(child -> child.onExit().join());
        }
    }

    @Test
    void startsTheWorkbenchAgainWhenItAsksForARestart() throws Exception {
        assumeWorkbench();
        javaHome = folder.resolve("jdk");
        writeScript("jdk/bin/javac", "echo javac 17");
        writeScript("jdk/bin/java", "[ -e first.txt ] || { touch first.txt; exit 23; }; echo \"$*\"");
        launch("ide", "my term.uctp")
                .assertExit(0)
                .assertPrints("-Ductp.open=" + folder.toRealPath().resolve("my work/my term.uctp"));
    }

    private static void assumeWorkbench() {
        assumeTrue(Files.exists(ROOT.resolve("org.uctp.site/target/products")), "the workbench is not built");
        assumeTrue(System.getenv("DISPLAY") != null, "there is no display");
    }

    @Test
    void refusesToOpenAFileThatIsNotThere() throws Exception {
        launch("ide", "absent.uctp").assertRefused("there is no file absent.uctp");
    }
}
