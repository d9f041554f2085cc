package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Holds an archive's NOTICE.md to what the archive ships. */
final class Notices {
    private static final Pattern START_OF_NAME = Pattern.compile("`([\\w.-]+)\\*?`");

    private Notices() {}

    /** The jars whose names start with none of the names that the notices give in backticks. */
    static List<String> lacking(Path unpacked, List<Path> jars) throws IOException {
        assertTrue(Files.readString(unpacked.resolve("LICENSE")).startsWith("Eclipse Public License - v 2.0"));
        assertTrue(jars.size() > 1, jars::toString);
        List<String> noticed = START_OF_NAME
                .matcher(Files.readString(unpacked.resolve("NOTICE.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        return jars.stream()
                .map(jar -> jar.getFileName().toString())
                .filter(name ->
                        !name.startsWith("org.uctp.") && noticed.stream().noneMatch(name::startsWith))
                .toList();
    }
}
