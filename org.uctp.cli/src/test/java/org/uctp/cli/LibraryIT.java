package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Builds the example of docs/library.md as a Maven project of its own, and runs it with the solver's jar alone. */
@DisabledOnOs(OS.WINDOWS)
class LibraryIT extends ProcessTestBase {
    private static final String VERSION = System.getProperty("uctp.version");
    private static final Path JAR = ROOT.resolve("org.uctp.solver/target/org.uctp.solver-" + VERSION + ".jar");

    /** The compiler's version is that of this build, which has fetched it. */
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>example</groupId><artifactId>example</artifactId><version>1</version>
              <properties><maven.compiler.release>17</maven.compiler.release></properties>
              <dependencies>%s</dependencies>
              <build><plugins>%s</plugins></build>
            </project>
            """;

    @Test
    void theExampleCompilesAndPrintsWhatTheManualSays() throws Exception {
        Path jar = publish(JAR, "org.uctp.solver", "jar");
        publish(ROOT.resolve("org.uctp.solver/pom.xml"), "org.uctp.solver", "pom");
        publish(ROOT.resolve("pom.xml"), "org.uctp.parent", "pom");
        write("example/pom.xml", POM.formatted(block("xml"), plugin("maven-compiler-plugin")));
        write("example/src/main/java/Example.java", block("java"));

        ProcessBuilder maven = new ProcessBuilder(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "--offline",
                "-Dmaven.repo.local=" + folder.resolve("repository"),
                "-Dmaven.repo.local.tail=" + System.getProperty("maven.repository"),
                "compiler:compile");
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        maven.environment().remove("MAVEN_BASEDIR");
        run(maven.directory(folder.resolve("example").toFile())).assertExit(0);

        String classPath = folder.resolve("example/target/classes") + File.pathSeparator + jar;
        assertEquals(new Output(0, block("text"), ""), run(new ProcessBuilder(java("-cp", classPath, "Example"))));
    }

    @Test
    void asAModuleItNeedsOnlyTheBaseAndExportsOnlyTheApi() {
        ModuleDescriptor module =
                ModuleFinder.of(JAR).find("org.uctp.solver").orElseThrow().descriptor();
        assertEquals(
                List.of("java.base"),
                module.requires().stream().map(ModuleDescriptor.Requires::name).toList());
        assertEquals(
                List.of("", ".diagnosis", ".model", ".revision", ".score", ".tim"),
                module.exports().stream()
                        .map(export -> export.source().replace(module.name(), ""))
                        .sorted()
                        .toList());
    }

    private Path publish(Path file, String artifact, String type) throws IOException {
        Path place = folder.resolve("repository/org/uctp").resolve(artifact).resolve(VERSION);
        return Files.copy(file, Files.createDirectories(place).resolve(artifact + "-" + VERSION + "." + type));
    }

    private static String block(String language) throws IOException {
        return find("docs/library.md", "```" + language + "\n(.*?)```");
    }

    private static String plugin(String name) throws IOException {
        return "<plugin>" + find("pom.xml", "(<artifactId>" + name + "</artifactId>.*?</version>)") + "</plugin>";
    }

    private static String find(String file, String regex) throws IOException {
        Matcher matcher = Pattern.compile(regex, Pattern.DOTALL).matcher(Files.readString(ROOT.resolve(file)));
        assertTrue(matcher.find(), regex);
        return matcher.group(1);
    }
}
