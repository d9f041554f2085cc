package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImportExportTest extends CommandTestBase {
    @Test
    void givesTheSameNumbersAfterImportAndExport() throws IOException {
        write("a.TIM", TIM);
        uctp("import ~/a.TIM --out ~/a.uctp").assertExit(0).assertPrints("Saved ~/a.uctp.");
        uctp("format --check ~/a.uctp").assertExit(0);
        uctp("export ~/a.uctp --out ~/b.tim").assertExit(0);
        assertArrayEquals(TIM.split("\\s+"), read("b.tim").split("\\s+"));
    }

    @Test
    void replacesAProblemOnlyByForce() throws IOException {
        write("a.tim", TIM);
        write("a.uctp", PAIR);
        uctp("import ~/a.tim --out ~/a.uctp").assertRefused("add --force");
        uctp("export ~/a.tim --out ~/a.uctp").assertRefused("a problem is exported as .tim");
        assertEquals(PAIR, read("a.uctp"));
        uctp("import ~/a.tim --out ~/a.uctp --force").assertExit(0);
        uctp("check ~/a.uctp").assertPrints("3 courses");
    }

    @Test
    void writesNothingFromADamagedFile() throws IOException {
        write("a.tim", TIM.replace("\n2\n", "\ntwo\n"));
        uctp("import ~/a.tim --out ~/a.uctp").assertRefused("~/a.tim:2:1: error: ");
        assertEquals(List.of("a.tim"), files());
    }

    @Test
    void exportsTheTimetableBesideTheProblemByDefault() throws IOException {
        write("p.uctp", PAIR);
        write("t.sln", "1 0\n2 0\n");
        uctp("export ~/p.uctp --out ~/t.csv").assertRefused("run uctp solve first");
        uctp("export ~/p.uctp ~/t.sln --out ~/p.timetable").assertExit(0);
        uctp("export ~/p.uctp --out ~/t.csv").assertExit(0);
        assertEquals(
                List.of(
                        "course,title,meeting,day,period,start,length,room,lecturers,students",
                        "A,,1,Mon,2,,1,R,,1",
                        "B,,1,Mon,3,,1,R,,1"),
                read("t.csv").replace("\uFEFF", "").lines().toList());
    }

    @Test
    void exportsAnIncompleteTimetableButSaysSo() throws IOException {
        write("p.uctp", PAIR);
        write("t.sln", "1 0\n-1 -1\n");
        uctp("export ~/p.uctp ~/t.sln --out ~/u.sln").assertExit(1).assertComplains("Incomplete: 1 of 2");
        assertEquals(read("t.sln"), read("u.sln"));
    }

    @Test
    void refusesToLoseAnythingOrToReplaceItsInput() throws IOException {
        write("long.uctp", "room R seats 1 course A lasts 2 periods");
        write("a.tim", TIM);
        write("a.sln", "0 0\n1 0\n2 0\n");
        uctp("export ~/long.uctp --out ~/long.tim").assertRefused("~/long.tim");
        uctp("export ~/a.tim --out ~/a.tim").assertRefused("this would replace the input");
        uctp("export ~/a.tim ~/a.sln --out ~/./a.sln").assertRefused("this would replace the input");
        uctp("export ~/a.tim ~/a.sln --out ~/b.tim").assertRefused("a .tim file holds no timetable");
        assertEquals(List.of("a.sln", "a.tim", "long.uctp"), files());
    }
}
