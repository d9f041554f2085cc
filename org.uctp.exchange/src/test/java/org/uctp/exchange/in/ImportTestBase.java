package org.uctp.exchange.in;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.text.Layout;
import org.uctp.exchange.in.table.Message;

/** Imports real files from a fresh folder. */
abstract class ImportTestBase {
    @TempDir
    Path folder;

    Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    Path file(String name, String text) throws IOException {
        return file(name, text.getBytes(UTF_8));
    }

    /** Saves the texts as a.csv, b.csv and so on. */
    Spreadsheets csv(String... texts) throws IOException, BadFileException {
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            files.add(file((char) ('a' + files.size()) + ".csv", text));
        }
        return Spreadsheets.read(files);
    }

    static Outcome imported(Path... files) throws BadFileException {
        return Spreadsheets.read(List.of(files)).toProblem();
    }

    /** The text, which must be formatted and a problem. */
    static String text(Outcome outcome) {
        String text = outcome.text().orElseThrow(() -> new AssertionError(outcome.messages()));
        assertEquals(Optional.empty(), Document.parse(text).firstBlocker(), text);
        assertEquals(Layout.format(text), text);
        return text;
    }

    /** Asserts the text, and all the warnings that come with it. */
    void assertImports(Spreadsheets sheets, String expected, String... warnings) {
        Outcome outcome = sheets.toProblem();
        assertEquals(expected, text(outcome));
        assertEquals(List.of(warnings), messages(outcome));
    }

    List<String> messages(Outcome outcome) {
        return shorten(outcome.messages().stream().map(Message::describe).toList());
    }

    List<String> shorten(List<String> lines) {
        return lines.stream().map(this::shorten).toList();
    }

    String shorten(String line) {
        return line.replace(folder + File.separator, "");
    }

    /** The last message of a file that gives no problem. */
    String refusal(Path file) {
        try {
            Outcome outcome = imported(file);
            assertEquals(Optional.empty(), outcome.text());
            return messages(outcome).get(outcome.messages().size() - 1);
        } catch (BadFileException fault) {
            return shorten(fault.getMessage());
        }
    }
}
