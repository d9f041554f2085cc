package org.uctp.dsl.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.dsl.Texts;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

class TimetableFilesTest {
    @TempDir
    Path folder;

    @Test
    void aTimetableFindsItsProblemAfterBothHaveMoved() throws Exception {
        Path term = Files.createDirectories(folder.resolve("autumn/out")).getParent();
        Path problem = Files.writeString(term.resolve("p.uctp"), "");
        TimetableFiles.write(Timetable.empty(Texts.problem("")), problem, term.resolve("out/t.timetable"));
        Path moved = Files.move(term, folder.resolve("archive"));
        assertEquals(moved.resolve("p.uctp"), TimetableFiles.problemOf(moved.resolve("out/t.timetable")));
    }

    @Test
    void aTimetableFallsBackOnTheProblemOfItsOwnName() throws Exception {
        Path saved = folder.resolve("new.timetable");
        TimetableFiles.write(Timetable.empty(Texts.problem("")), folder.resolve("old.uctp"), saved);
        assertEquals(
                saved + ": error: its problem file \"old.uctp\" is missing; put it back, or correct the 'problem' line",
                assertThrows(BadFileException.class, () -> TimetableFiles.problemOf(saved))
                        .getMessage());
        assertEquals(Files.writeString(folder.resolve("new.uctp"), ""), TimetableFiles.problemOf(saved));
    }

    @Test
    void slnIsWrittenAndReadWhateverTheCaseOfItsExtension() throws Exception {
        Timetable timetable = firstPlaced("room Q seats 1 room R seats 1 course A course B", 10);
        Path file = folder.resolve("t.SLN");
        TimetableFiles.write(timetable, folder.resolve("p.uctp"), file);
        assertEquals("10 1\n-1 -1\n", Files.readString(file));
        assertEquals(timetable, TimetableFiles.read(file, timetable.problem()).timetable());
    }

    @Test
    void nothingIsWrittenInAFormatThatCannotHoldTheTimetable() {
        Timetable timetable = firstPlaced("periods 4 room R seats 1 course A", 0);
        for (Path file : List.of(folder.resolve("t.sln"), folder.resolve("t.uctp"))) {
            assertThrows(BadFileException.class, () -> TimetableFiles.write(timetable, folder.resolve("p.uctp"), file));
            assertFalse(Files.exists(file));
        }
    }

    private static Timetable firstPlaced(String text, int slot) {
        Problem problem = Texts.problem(text);
        return Timetable.empty(problem).with(problem.meetings().get(0), new Placement(slot, problem.room("R")));
    }
}
