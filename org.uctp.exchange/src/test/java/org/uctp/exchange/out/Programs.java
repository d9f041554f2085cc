package org.uctp.exchange.out;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the programs that read exports independently of UCTP. A test that needs a missing one is skipped. */
final class Programs {
    private static final String PYTHON = "/usr/bin/python3";

    private Programs() {}

    /** What the script of this name prints for the files. */
    static List<String> python(String script, List<Path> files) throws Exception {
        Path folder = files.get(0).getParent();
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && exit(folder, List.of(PYTHON, "-c", "import icalendar, dateutil")) == 0,
                "python3-icalendar is not installed");
        List<String> command = new ArrayList<>(List.of(PYTHON, "-c", resource(script)));
        files.forEach(file -> command.add(file.toString()));
        return output(folder, command);
    }

    /** What headless Chromium prints for a local page. It can resolve no host. */
    static List<String> chromium(Path page, String... options) throws Exception {
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "chromium"))),
                "chromium is not installed");
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--no-sandbox", // It does not start otherwise as root, or in most containers.
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + page.resolveSibling("profile")));
        command.addAll(List.of(options));
        command.add(page.toUri().toString());
        return output(page.getParent(), command);
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Programs.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static List<String> output(Path folder, List<String> command) throws Exception {
        int exit = exit(folder, command);
        assertEquals(0, exit, Files.readString(folder.resolve("stderr")));
        return Files.readAllLines(folder.resolve("stdout"));
    }

    private static int exit(Path folder, List<String> command) throws Exception {
        Process process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile())
                .start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), command.get(0) + " did not end");
            return process.exitValue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
