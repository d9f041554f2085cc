package org.uctp.dsl.files;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.dsl.Texts;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.text.Layout;

class ProblemFilesTest {
    /** Two events, one room, one feature and two students. */
    private static final String TIM = "2 1 1 2\n5\n1 1\n0 1\n1\n0\n1\n";

    @TempDir
    Path folder;

    @Test
    void aFileAsPeopleSaveItReadsLikeACleanOne() throws Exception {
        String saved = "\uFEFFroom\u00A0R seats 1\r\ncourse O\u0308konomie";
        Path file = Files.writeString(folder.resolve("P.UCTP"), saved, UTF_16LE);
        assertEquals(
                new LoadedProblem(Optional.of(Texts.problem("room R seats 1\ncourse Ökonomie\n")), List.of()),
                ProblemFiles.load(file));
    }

    @Test
    void importsATimFileAsTidyText() throws Exception {
        assertEquals("""
                // Imported from small.tim.

                feature f0

                room r0 seats 5 has f0

                course e0
                course e1 needs f0

                student s0 takes e0, e1
                student s1 takes e1
                """, ProblemFiles.importTim(Files.writeString(folder.resolve("small.tim"), TIM)));
    }

    @Test
    void aDamagedTimFileIsRefusedAtItsPlace() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.tim"), TIM.replace("0 1\n", "0 x\n"));
        String message = assertThrows(BadFileException.class, () -> ProblemFiles.importTim(file))
                .getMessage();
        assertTrue(message.startsWith(file + ":4:3: error: "), message);
    }

    @Test
    void aTimFileIsDiagnosedToo() throws Exception {
        Path file = Files.writeString(folder.resolve("tight.tim"), TIM.replace("\n5\n", "\n1\n"));
        assertEquals(
                List.of("no-room-fits"),
                ProblemFiles.load(file).findings().stream().map(Finding::code).toList());
    }

    @Test
    void everyPublicInstanceComesBackWithTheSameNumbers() throws Exception {
        Path benchmarks = Path.of(System.getProperty("uctp.benchmarks"));
        assumeTrue(Files.isDirectory(benchmarks), "the public instances are not at " + benchmarks);
        List<Path> instances;
        try (Stream<Path> files = Files.walk(benchmarks.toRealPath())) {
            instances = files.filter(file -> file.toString().endsWith(".tim")).toList();
        }
        assertTrue(instances.size() > 0);
        for (Path instance : instances) {
            String text = ProblemFiles.importTim(instance);
            Path exported = folder.resolve("exported.tim");
            ProblemFiles.export(Texts.problem(text), exported);
            assertTrue(numbers(instance).equals(numbers(exported)), instance::toString);
            assertTrue(text.equals(Layout.format(text)), instance::toString);
        }
    }

    private static String numbers(Path file) throws IOException {
        return Files.readString(file).strip().replaceAll("\\s+", " ");
    }
}
