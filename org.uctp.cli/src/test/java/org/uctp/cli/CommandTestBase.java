package org.uctp.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real command, in this process, on files in a fresh folder. */
abstract class CommandTestBase {
    /** Two meetings that share a student; the best timetables cost nothing. */
    static final String PAIR = """
            room R seats 5

            course A
            course B

            student s1 takes A, B
            """;

    /** Every timetable costs at least 3, so a search does not end at once. */
    static final String LONERS = """
            room R seats 5
            course A course B course C
            student s1 takes A student s2 takes B student s3 takes C
            """;

    /** Three events, a room of two seats, no features; one student takes all three events, another the last. */
    static final String TIM = "3 1 0 2\n2\n1\n1\n1\n0\n0\n1\n";

    @TempDir
    Path folder;

    /** Splits the command at spaces. A word that starts with {@code ~/} is a path in the folder, in the output too. */
    Output uctp(String command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Uctp.run(
                new PrintWriter(out), new PrintWriter(err), arguments(command).toArray(String[]::new));
        return new Output(exit, shorten(out), shorten(err));
    }

    List<String> arguments(String command) {
        return Arrays.stream(command.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.startsWith("~/") ? folder + word.substring(1) : word)
                .toList();
    }

    private String shorten(StringWriter text) {
        return text.toString().replace(folder + File.separator, "~/");
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
