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

    @Test
    void csvHasARowAMeetingAndKeepsNamesText() throws BadFileException {
        Timetable timetable = firstPlaced("""
                periods 09:00, 10:00, 11:00
                room R seats 9
                lecturer L1
                lecturer L2
                course "=1+1" "Say \\"hi\\", twice" lasts 2 + 1 periods taught by L1, L2
                group G of 7 takes "=1+1"
                """, 4);
        assertEquals(
                List.of(
                        "course,title,meeting,day,period,start,length,room,lecturers,students",
                        "'=1+1,\"Say \"\"hi\"\", twice\",1,Tue,2,10:00,2,R,L1; L2,7",
                        "'=1+1,\"Say \"\"hi\"\", twice\",2,,,,1,,L1; L2,7"),
                csv(timetable).lines().toList());
    }

    @Test
    void csvWithAccentsStartsWithAByteOrderMark() throws BadFileException {
        assertEquals(
                "\uFEFFcourse,title,meeting,day,period,start,length,room,lecturers,students\r\nÖkonomie,,1,Mon,1,,1,R,,0\r\n",
                csv(firstPlaced("room R seats 1 course Ökonomie", 0)));
    }

    private static String csv(Timetable timetable) throws BadFileException {
        return TimetableFiles.print(timetable, Path.of("p.uctp"), Path.of("t.csv"));
    }

    private static Timetable firstPlaced(String text, int slot) {
        Problem problem = Texts.problem(text);
        return Timetable.empty(problem).with(problem.meetings().get(0), new Placement(slot, problem.room("R")));
    }
}
