package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes the packaged command's saves fail, and looks at what is left of the old files. */
@EnabledOnOs(OS.LINUX)
class SavingIT extends ProcessTestBase {
    private static final String SOLVE = "solve ~/p.uctp --iterations 1";
    private static final String UNTIDY = "room R seats 500000 group G of 300000 takes C0 "
            + IntStream.range(0, 40).mapToObj(number -> "course C" + number).collect(Collectors.joining(" "));

    @BeforeEach
    void writeOldFiles() throws IOException {
        write("p.uctp", UNTIDY);
        write("p.timetable", "old");
        write("p.timetable.bak", "older");
    }

    @Test
    void aKillInTheMiddleOfASaveLeavesTheOldFile() throws Exception {
        // The save takes some hundredths of a second, so a busy machine may let it end before the kill.
        for (int attempt = 0; attempt < 20 && !hasHalfWrittenFile(); attempt++) {
            write("p.tim", "old");
            Process export = start(packaged("export ~/p.uctp --out ~/p.tim"));
            while (export.isAlive() && !hasHalfWrittenFile()) {
                Thread.sleep(1);
            }
            export.destroyForcibly().waitFor();
        }
        assertTrue(hasHalfWrittenFile(), "no kill came in the middle of a save");
        assertEquals("old", read("p.tim"));
    }

    @Test
    void aFullDiskLeavesTheOldFileAndItsBackup() throws Exception {
        assumeTrue(
                run(new ProcessBuilder("sh", "-c", "unshare -rm mount -t tmpfs disk \"$0\"", folder.toString()))
                                .exit()
                        == 0,
                "this system lets no process mount a small disk of its own");
        // One page is free: enough for the new timetable, but not for the backup as well.
        String onFullDisk = """
                mkdir "$0/disk" && mount -t tmpfs -o size=$((3 * $(getconf PAGESIZE))) disk "$0/disk" || exit 9
                cp "$0"/p.timetable* "$0/disk" && ln -s ../p.uctp "$0/disk/p.uctp" || exit 9
                "$@"
                echo "exit $?" $(ls -A "$0/disk") $(cat "$0/disk/p.timetable") $(cat "$0/disk/p.timetable.bak")
                """;
        ProcessBuilder solve = packaged(SOLVE.replace("~/", "~/disk/"));
        run(under(solve, "unshare", "-rm", "sh", "-c", onFullDisk, folder.toString()))
                .assertComplains("~/disk/p.timetable.bak: error: cannot write it: no space left on device")
                .assertPrints("exit 2 p.timetable p.timetable.bak p.uctp old older");
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldFile() throws Exception {
        write("p.uctp", UNTIDY + " // " + "long ".repeat(1000));
        String before = read("p.uctp");
        run(under(packaged("format ~/p.uctp", "-XX:-UsePerfData"), "sh", "-c", "ulimit -f 2 && exec \"$@\"", "sh"))
                .assertRefused("~/p.uctp: error: cannot write it: file too large; the old file is unchanged");
        assertEquals(before, read("p.uctp"));
        assertEquals(List.of("p.timetable", "p.timetable.bak", "p.uctp"), files());
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.html", "t.xlsx", "t.ics"})
    void anExportThatFailsHalfwayLeavesTheOldFile(String name) throws Exception {
        write("p.uctp", UNTIDY + " periods 09:00, 10:00 term 2027-09-21 to 2027-12-17 in \"UTC\"");
        write(name, "old");
        uctp(SOLVE).assertExit(1);
        ProcessBuilder export = packaged("export ~/p.uctp --out ~/" + name, "-XX:-UsePerfData");
        run(under(export, "sh", "-c", "ulimit -f 2 && exec \"$@\"", "sh"))
                .assertRefused("~/" + name + ": error: cannot write it: file too large; the old file is unchanged");
        assertEquals("old", read(name));
    }

    @Test
    void aReadOnlyFolderIsRefusedBeforeTheSearch() throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
        run(asOrdinaryUser(packaged("solve ~/p.uctp --time 1h")))
                .assertRefused("~/p.timetable: error: cannot write it: its folder is read-only; allow writing");
        assertEquals(List.of("old", "older"), List.of(read("p.timetable"), read("p.timetable.bak")));
    }

    @Test
    void aReadOnlyFileIsNotReplacedThoughItsFolderWouldAllowIt() throws Exception {
        Files.setPosixFilePermissions(folder.resolve("p.uctp"), PosixFilePermissions.fromString("r--r--r--"));
        run(asOrdinaryUser(packaged("format ~/p.uctp")))
                .assertRefused("~/p.uctp: error: cannot write it: it is read-only; allow writing");
        assertEquals(UNTIDY, read("p.uctp"));
    }

    private boolean hasHalfWrittenFile() throws IOException {
        return files().stream()
                .anyMatch(name ->
                        name.endsWith(".tmp") && folder.resolve(name).toFile().length() > 0);
    }

    /** Root may write anywhere, unless it gives up that right. */
    private static ProcessBuilder asOrdinaryUser(ProcessBuilder program) {
        return System.getProperty("user.name").equals("root")
                ? under(program, "setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
                : program;
    }

    private static ProcessBuilder under(ProcessBuilder program, String... wrapper) {
        program.command().addAll(0, List.of(wrapper));
        program.environment().put("LC_ALL", "C.UTF-8"); // The system's reasons are in the user's language.
        return program;
    }
}
