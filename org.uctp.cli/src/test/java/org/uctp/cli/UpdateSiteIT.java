package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Gives a plain Eclipse's own p2 director the zipped site, and no other source of bundles. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class UpdateSiteIT extends WorkbenchTestBase {
    private static final String FEATURE = "org.uctp.feature.feature.group";

    private Path eclipse;

    @Test
    void installsSolvesAndUninstalls() throws Exception {
        eclipse = folder.resolve("my eclipse");
        Path plain = ROOT.resolve("org.uctp.site.fixture/target/products/plain/linux/gtk/x86_64");
        run(new ProcessBuilder("cp", "-R", plain.toString(), eclipse.toString()))
                .assertExit(0);
        String bundles = bundles();
        assertFalse(bundles.contains("xtext") || bundles.contains("uctp"), bundles);

        Path site = ROOT.resolve("org.uctp.site/target/uctp-site.zip");
        direct("-repository", "jar:" + site.toUri() + "!/", "-installIU", FEATURE);

        ProcessBuilder workbench = eclipse("-data", folder.resolve(WORKSPACE).toString());
        workbench.command().add(1, probe(eclipse));
        assertSolves(workbench, "other", "--algorithm mbo --iterations 2 --seed 7");

        direct("-uninstallIU", FEATURE);
        assertEquals(bundles, bundles());
    }

    private void direct(String... arguments) throws Exception {
        ProcessBuilder director = eclipse("-application", "org.eclipse.equinox.p2.director", "-data", "@none");
        director.command().addAll(List.of(arguments));
        run(director).assertExit(0).assertPrints("Operation completed");
    }

    private ProcessBuilder eclipse(String... arguments) throws IOException {
        Path launcher = plugins(eclipse).stream()
                .filter(plugin -> plugin.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow();
        List<String> words = java("-Duser.home=" + folder, "-jar", launcher.toString());
        words.addAll(List.of(arguments));
        return new ProcessBuilder(words);
    }

    private String bundles() throws IOException {
        return Files.readString(eclipse.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
    }
}
