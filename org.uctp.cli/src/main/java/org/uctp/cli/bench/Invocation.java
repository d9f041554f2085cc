package org.uctp.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import org.uctp.solver.model.Names;

/** One call of {@code uctp bench}. A study that was resumed has several, perhaps on different machines. */
public record Invocation(String command, String version, String machine, int threads, String started) {
    /** A call that begins now. */
    public static Invocation of(List<String> arguments, String version, String machine, int threads) {
        String command = arguments.stream().map(Invocation::forShell).collect(Collectors.joining(" ", "uctp ", ""));
        String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        return new Invocation(command, version, machine, threads, started);
    }

    public static String thisMachine() {
        return processor() + ", " + Names.count(Runtime.getRuntime().availableProcessors(), "core") + ", "
                + System.getProperty("os.name") + ", Java " + System.getProperty("java.version");
    }

    private static String forShell(String argument) {
        return argument.matches("[\\w./,:=+-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }

    private static String processor() {
        String architecture = System.getProperty("os.arch");
        try {
            return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
                    .filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(architecture);
        } catch (IOException e) {
            return architecture; // Only Linux names its processor there.
        }
    }
}
