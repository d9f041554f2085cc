package org.uctp.exchange.out;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

/** Exports timetables into a fresh folder. */
abstract class ExportTestBase {
    static final Path PROBLEM = Path.of("p.uctp");

    @TempDir
    Path folder;

    /** The problem's timetable, from the lines of a {@code .timetable} file. Meetings without a line are unplaced. */
    Timetable timetable(String problem, String placements) throws Exception {
        Path file =
                Files.writeString(folder.resolve("p.timetable"), "uctp-timetable 1\nproblem \"p.uctp\"\n" + placements);
        return TimetableFiles.read(file, problem(problem)).timetable();
    }

    static Problem problem(String text) {
        Document document = Document.parse(text);
        return document.problem().orElseThrow(() -> new AssertionError(document.findings()));
    }

    Export to(String name) {
        return Export.of(PROBLEM, folder.resolve(name));
    }

    Path export(Timetable timetable, String name) throws BadFileException {
        to(name).write(timetable);
        return folder.resolve(name);
    }

    Path export(Timetable timetable, String name, Owner.Kind kind, String owner) throws BadFileException {
        to(name).only(new Owner(kind, owner)).write(timetable);
        return folder.resolve(name);
    }

    static String refusal(Export export, String problem) {
        return assertThrows(BadFileException.class, () -> export.check(problem(problem)))
                .getMessage();
    }
}
