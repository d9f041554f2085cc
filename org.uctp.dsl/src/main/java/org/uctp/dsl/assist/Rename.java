package org.uctp.dsl.assist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.Extensions;
import org.uctp.dsl.files.TextFiles;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.dsl.files.TimetableText;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.dsl.syntax.Token;

/**
 * Gives something another name, in a problem's text and in its saved timetables.
 *
 * @param to the new name, as the user typed it: with quotes around it or without
 */
public record Rename(Name from, String to) {
    /** Reads the new name. */
    public Rename {
        boolean quoted = to.length() > 1 && to.startsWith("\"") && to.endsWith("\"");
        to = quoted ? NameSyntax.value(to) : Normalizer.normalize(to.strip(), Normalizer.Form.NFC);
    }

    /** Why this name cannot be changed at all; empty if it can. */
    public static Optional<String> obstacle(Document document, Name name) {
        if (name.kind() == NameKind.RULE || name.kind() == NameKind.ZONE) {
            return Optional.of("The name of a " + name.kind().word() + " is fixed.");
        }
        if (name.declaration(document).isEmpty()) {
            return Optional.of("There is no declaration of " + name.label() + " to rename.");
        }
        return document.syntax().tokens().stream()
                .filter(token ->
                        token.type() == Token.Type.UNREADABLE && token.value().equals(name.value()))
                .findFirst()
                .map(token -> "Line " + document.lines().line(token.offset()) + " may use " + name.label()
                        + ", but has a mistake. Mend that first.");
    }

    /** Why this change cannot be made; empty if it can. */
    public Optional<String> objection(Document document) {
        if (to.isEmpty()) {
            return Optional.of("Type the new name.");
        }
        Name wanted = new Name(from.kind(), to);
        return wanted.declaration(document)
                .filter(taken -> !wanted.equals(from))
                .map(taken -> "There is already a " + wanted.label() + ", in line "
                        + document.lines().line(taken.offset()) + ".");
    }

    /** The change that takes this one back. */
    public Rename reversed() {
        return new Rename(new Name(from.kind(), to), NameSyntax.quote(from.value()));
    }

    /** The edits to the problem's text. */
    public List<Edit> edits(Document document) {
        return from.occurrences(document).stream()
                .map(token -> new Edit(Span.of(token), NameSyntax.spell(to)))
                .toList();
    }

    /** What must change in each {@code .timetable} file that lies beside the problem file and is of it. */
    public List<FileEdits> inTimetablesOf(Path problemFile) throws BadFileException {
        List<FileEdits> all = new ArrayList<>();
        for (Path file : timetablesOf(problemFile.toAbsolutePath().normalize())) {
            String text = TextFiles.read(file);
            List<Edit> edits = TimetableText.rename(text, from.kind(), from.value(), to);
            if (!edits.isEmpty()) {
                all.add(new FileEdits(file, text, edits));
            }
        }
        return all;
    }

    private static List<Path> timetablesOf(Path problemFile) throws BadFileException {
        try (Stream<Path> files = Files.list(problemFile.getParent())) {
            return files.filter(file -> Extensions.of(file).equals(Extensions.TIMETABLE))
                    .filter(file -> isOf(problemFile, file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadFileException(problemFile, "cannot list its folder, to find its timetables");
        }
    }

    /** A timetable that does not open has nothing to lose by a rename, and must not prevent one. */
    private static boolean isOf(Path problemFile, Path timetable) {
        try {
            return TimetableFiles.problemOf(timetable).equals(problemFile);
        } catch (BadFileException unusable) {
            return false;
        }
    }

    /** Edits to a file, and the text that they were made for. */
    public record FileEdits(Path file, String text, List<Edit> edits) {}
}
