package org.uctp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.uctp.cli.FrozenFilesTest.FROZEN;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;

/** Solves in an installed workbench, with the problem and the settings that an earlier release left behind. */
abstract class WorkbenchTestBase extends ProcessTestBase {
    static final String WORKSPACE = "my workspace";

    /** The one problem that the frozen settings name. */
    private static final String WITH_OWN_SETTINGS = "%2Fterm%2Fweek.uctp";

    @BeforeEach
    void assumeWorkbench() {
        assumeTrue(Files.exists(ROOT.resolve("org.uctp.site/target/products")), "the workbench is not built");
        assumeTrue(System.getenv("DISPLAY") != null, "there is no display");
    }

    /** Leaves week.uctp with settings of its own, and other.uctp with the defaults. */
    @BeforeEach
    void writeFrozenFiles() throws IOException {
        write("week.uctp", Files.readString(FROZEN.resolve("week.uctp")));
        write("other.uctp", read("week.uctp"));
        write(
                WORKSPACE + "/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.uctp.dsl.ui.prefs",
                Files.readString(FROZEN.resolve("org.uctp.dsl.ui.prefs"))
                        .replace(
                                WITH_OWN_SETTINGS,
                                URLEncoder.encode(folder.resolve("week.uctp").toString(), UTF_8)));
    }

    /** Builds the bundle that picks Solve, and returns the option that makes this Eclipse load it. */
    String probe(Path eclipse) throws IOException {
        Path sources = ROOT.resolve("org.uctp.cli/src/test/resources/probe");
        for (String name : List.of("plugin.xml", "META-INF/MANIFEST.MF")) {
            write("probe/" + name, Files.readString(sources.resolve(name)));
        }
        Path bundle = folder.resolve("probe");
        String classPath =
                plugins(eclipse).stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        String source = sources.resolve("Probe.java").toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, "-d", bundle.toString(), source));
        Properties configuration = new Properties();
        configuration.load(new StringReader(Files.readString(eclipse.resolve("configuration/config.ini"))));
        return "-Dosgi.bundles=" + configuration.getProperty("osgi.bundles") + ",reference:file:" + bundle;
    }

    static List<Path> plugins(Path eclipse) throws IOException {
        try (Stream<Path> plugins = Files.list(eclipse.resolve("plugins"))) {
            return plugins.sorted().toList();
        }
    }

    /** The workbench must save the very timetable that the command line finds with these options. */
    void assertSolves(ProcessBuilder workbench, String name, String options) throws Exception {
        workbench
                .environment()
                .put("PROBE_PROBLEM", folder.resolve(name + ".uctp").toString());
        run(workbench).assertExit(0);
        uctp("solve ~/" + name + ".uctp --out ~/expected.timetable " + options).assertExit(0);
        assertEquals(read("expected.timetable"), read(name + ".timetable"));
        String log =
                Files.exists(folder.resolve(WORKSPACE + "/.metadata/.log")) ? read(WORKSPACE + "/.metadata/.log") : "";
        assertFalse(log.contains("org.uctp") || log.contains("Could not resolve module"), log);
    }
}
