package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class CommandLineArchiveIT extends ProcessTestBase {
    private Path home;

    @BeforeEach
    void unpack() throws IOException {
        home = Files.createDirectory(folder.resolve("my programs")).resolve("uctp");
        Path archive = ROOT.resolve("org.uctp.cli/target/uctp-command-line.zip");
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("uctp"))) {
            for (Path entry : entries.toList()) {
                Path copy = Files.copy(entry, home.resolveSibling(entry.toString()));
                Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
            }
        }
    }

    @Test
    void solvesAndExportsThroughALinkFromAnotherFolder() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("uctp"), Path.of("my programs/uctp/uctp"));
        Files.copy(home.resolve("examples/tiny.uctp"), folder.resolve("my term.uctp"));

        run(withOnlyAJre("", link, "solve", "my term.uctp", "--iterations", "1"))
                .assertExit(0);
        run(withOnlyAJre("", link, "export", "my term.uctp", "--out", "my week.csv"))
                .assertExit(0);

        assertTrue(read("my week.csv").contains("course,title,meeting"));
        run(withOnlyAJre("", link, "check", "absent.uctp")).assertRefused("absent.uctp: error: ");
    }

    @Test
    void saysWhichJavaItNeeds() throws Exception {
        write("old/bin/java", "#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n");
        assertTrue(folder.resolve("old/bin/java").toFile().setExecutable(true));
        for (String javaHome : List.of("old", "absent")) {
            ProcessBuilder launcher = withOnlyAJre("", home.resolve("uctp"), "--version");
            launcher.environment().put("JAVA_HOME", folder.resolve(javaHome).toString());
            run(launcher).assertRefused("UCTP needs Java 17 or later");
        }
    }

    @Test
    void givesNoticeOfEveryLibrary() throws IOException {
        List<Path> libraries = Stream.of(Files.readString(ROOT.resolve("org.uctp.cli/target/libraries.txt"))
                        .split(":"))
                .map(Path::of)
                .toList();
        assertEquals(List.of(), Notices.lacking(home, libraries));
    }
}
