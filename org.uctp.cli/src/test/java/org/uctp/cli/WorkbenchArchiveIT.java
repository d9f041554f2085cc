package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class WorkbenchArchiveIT extends WorkbenchTestBase {
    @Test
    void solvesWhenUnpackedInAPathWithASpace() throws Exception {
        Path programs = Files.createDirectory(folder.resolve("my programs"));
        Path archive = ROOT.resolve("org.uctp.site/target/uctp-workbench-linux-x86_64.tar.gz");
        run(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", programs.toString()))
                .assertExit(0);
        Path home = programs.resolve("uctp-workbench");

        ProcessBuilder workbench = withOnlyAJre(probe(home), home.resolve("uctp-workbench"), "week.uctp");
        workbench.environment().put("UCTP_WORKSPACE", folder.resolve(WORKSPACE).toString());
        assertSolves(workbench, "week", "--algorithm mmbo --birds 5 --iterations 3 --seed 42");

        assertTrue(Files.exists(folder.resolve(WORKSPACE + "/Examples/faculty.uctp")));
        assertEquals(List.of(), Notices.lacking(home, plugins(home)));
    }
}
