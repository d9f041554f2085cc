package org.uctp.dsl.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uctp.solver.model.Limits;

class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAByteOrderMarkOrWithout(String name) throws BadFileException {
        String text = "course Ökonomie \"数学\"\r\n";
        Charset charset = Charset.forName(name);
        assertEquals(text, TextFiles.decode(text.getBytes(charset), "f"));
        assertEquals(text, TextFiles.decode(("\uFEFF" + text).getBytes(charset), "f"));
    }

    @Test
    void saysWhereAByteIsNotUtf8() {
        assertRefused(
                "f:2:8: error: byte 0xD6 is not valid UTF-8 here; save the file again with the encoding UTF-8",
                () -> TextFiles.decode("course A\ncourse Ökonomie".getBytes(ISO_8859_1), "f"));
    }

    @Test
    void refusesWhatIsNoText() {
        assertRefused(
                "f:1:8: error: this is not a text file; save it as plain text, in UTF-8",
                () -> TextFiles.decode("PK\3\4\24ab\0cdefghijklmnop".getBytes(ISO_8859_1), "f"));
    }

    @Test
    void refusesAFileBeyondTheLimit() throws IOException {
        Path file = folder.resolve("huge.uctp");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertRefused(
                file + ": error: it is larger than the limit of 200 MB; split it into several files",
                () -> TextFiles.read(file));
    }

    @Test
    void saysWhyAFileCannotBeReadOrWritten() {
        Path missing = folder.resolve("gone/p.uctp");
        assertRefused(missing + ": error: cannot read it: there is no such file", () -> TextFiles.read(missing));
        assertRefused(folder + ": error: cannot read it: it is a folder; name a file", () -> TextFiles.read(folder));
        assertRefused(
                missing + ": error: cannot write it: there is no folder " + missing.getParent()
                        + "; make that, or save elsewhere",
                () -> TextFiles.write(missing, ""));
    }

    @Test
    void keepsTheReplacedFileAsABackupAndLeavesNothingElse() throws Exception {
        Path file = folder.resolve("p.timetable");
        Path backup = folder.resolve("p.timetable.bak");
        assertEquals(Optional.empty(), TextFiles.writeKeepingBackup(file, "first"));
        assertEquals(Optional.of(backup), TextFiles.writeKeepingBackup(file, "second"));
        assertEquals(List.of("second", "first"), List.of(Files.readString(file), Files.readString(backup)));
        try (Stream<Path> all = Files.list(folder)) {
            assertEquals(List.of(file, backup), all.sorted().toList());
        }
    }

    @Test
    void clearsOnlyWhatDeadSavesOfTheSameFileLeft() throws Exception {
        Path file = folder.resolve("p.timetable");
        Path inProgress = TemporaryFiles.createFor(file);
        Path ofAnotherFile = ofDeadProcess(TemporaryFiles.createFor(folder.resolve("q.timetable")));
        ofDeadProcess(TemporaryFiles.createFor(file));
        Files.setLastModifiedTime(
                TemporaryFiles.createFor(file), FileTime.from(Instant.now().minus(Duration.ofDays(2))));
        TextFiles.write(file, "new");
        try (Stream<Path> all = Files.list(folder)) {
            assertEquals(Set.of(file, inProgress, ofAnotherFile), all.collect(Collectors.toSet()));
        }
    }

    @Test
    void leavesTheOldFileIfItsBackupFails() throws IOException {
        Path file = Files.writeString(folder.resolve("p.timetable"), "old");
        Files.createDirectory(folder.resolve("p.timetable.bak"));
        assertThrows(BadFileException.class, () -> TextFiles.writeKeepingBackup(file, "new"));
        assertEquals("old", Files.readString(file));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void neverWritesIntoTheOldFile() throws Exception {
        Path file = Files.writeString(folder.resolve("p.uctp"), "old");
        Path sameBytes = Files.createLink(folder.resolve("other name"), file);
        TextFiles.write(file, "new");
        assertEquals(List.of("new", "old"), List.of(Files.readString(file), Files.readString(sameBytes)));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsALinkAndKeepsPermissions() throws Exception {
        Path file = Files.writeString(folder.resolve("p.uctp"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.uctp"), file);
        TextFiles.write(link, "new");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void anInterruptedThreadCanStillSave() throws Exception {
        Path file = Files.writeString(folder.resolve("p.timetable"), "old");
        Thread.currentThread().interrupt();
        try {
            TextFiles.writeKeepingBackup(file, "best so far");
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals("best so far", Files.readString(file));
    }

    /** Gives a temporary file a number that is too high for any process. */
    private static Path ofDeadProcess(Path temporary) throws IOException {
        String name = temporary.getFileName().toString();
        return Files.move(temporary, temporary.resolveSibling(name.replaceFirst("(?<=^.{15})\\d+", "999999999")));
    }

    private static void assertRefused(String message, Executable action) {
        assertEquals(message, assertThrows(BadFileException.class, action).getMessage());
    }
}
