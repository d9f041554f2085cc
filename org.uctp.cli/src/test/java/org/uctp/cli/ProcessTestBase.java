package org.uctp.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs programs, the packaged command among them, as processes of their own. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class ProcessTestBase extends CommandTestBase {
    static final Path ROOT = Path.of(System.getProperty("uctp.root"));
    static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

    private final List<Process> started = new ArrayList<>();

    @TempDir
    private Path streams;

    @AfterEach
    void endProcesses() {
        for (Process process : started) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    /** The words that start Java, which is told to start quickly. */
    static List<String> java(String... arguments) {
        List<String> words = new ArrayList<>(
                List.of(JAVA_HOME.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        words.addAll(List.of(arguments));
        return words;
    }

    /** The packaged command, written as for {@link #uctp}. */
    ProcessBuilder packaged(String command, String... javaOptions) {
        List<String> words = java(javaOptions);
        words.addAll(
                List.of("-jar", ROOT.resolve("org.uctp.cli/target/uctp.jar").toString()));
        words.addAll(arguments(command));
        return new ProcessBuilder(words);
    }

    /** An archive's launcher, run in the folder by a Java that has none of the development tools. */
    ProcessBuilder withOnlyAJre(String javaOption, Path launcher, String... arguments) {
        ProcessBuilder program = new ProcessBuilder(launcher.toString()).directory(folder.toFile());
        program.command().addAll(List.of(arguments));
        program.environment().put("JAVA_HOME", JAVA_HOME.toString());
        program.environment()
                .put(
                        "UCTP_JAVA_OPTIONS",
                        "--limit-modules java.se,jdk.unsupported,jdk.xml.dom -XX:TieredStopAtLevel=1 " + javaOption);
        return program;
    }

    /** Starts a program that ends with the test at the latest. */
    Process start(ProcessBuilder program) throws IOException {
        Process process = program.redirectOutput(streams.resolve("out").toFile())
                .redirectError(streams.resolve("err").toFile())
                .start();
        started.add(process);
        return process;
    }

    Output run(ProcessBuilder program) throws IOException, InterruptedException {
        return new Output(start(program).waitFor(), printed("out"), printed("err"));
    }

    private String printed(String stream) throws IOException {
        return Files.readString(streams.resolve(stream)).replace(folder + File.separator, "~/");
    }
}
