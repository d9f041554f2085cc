package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spreadsheets through the command line. */
class ImportCommandTest extends CommandTestBase {
    @Test
    void takesTheExampleFromSpreadsheetsToATimetableAndBack() throws IOException {
        Path examples = Path.of(System.getProperty("uctp.root"), "examples", "spreadsheets");
        for (String name : List.of("rooms.csv", "courses.csv", "enrolments.csv")) {
            Files.copy(examples.resolve(name), folder.resolve(name));
        }
        Output imported = uctp("import ~/rooms.csv ~/courses.csv ~/enrolments.csv --out ~/p.uctp")
                .assertExit(0)
                .assertPrints("5 rooms, 5 lecturers, 12 courses, 2 groups and 18 students");
        assertEquals("", imported.err());
        uctp("format --check ~/p.uctp").assertExit(0);
        uctp("solve ~/p.uctp --iterations 1 --seed 1 --out ~/t.csv").assertExit(0);
        assertEquals("", uctp("check ~/p.uctp ~/t.csv").assertExit(0).err());
        uctp("import ~/enrolments.csv --into ~/p.uctp").assertExit(0).assertPrints("Nothing changed in ~/p.uctp.");
    }

    @Test
    void solvesFromLastYearsSpreadsheet() throws IOException {
        write("p.uctp", PAIR);
        write("old.csv", "Course;Day;Period;Room\nA;Thursday;4;R\nB;Thursday;5;R\nGone;Monday;1;R\n");
        uctp("solve ~/p.uctp --from ~/old.csv --iterations 1 --out ~/t.sln")
                .assertExit(0)
                .assertComplains("~/old.csv:4:1: warning: the problem has no course \"Gone\"");
        assertEquals(List.of("30 0", "31 0"), read("t.sln").lines().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void replacesEnrolmentsInTheFilesOwnEncodingAndKeepsABackup(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        String before = "\uFEFF// Één\r\n" + PAIR.replace("\n", "\r\n");
        Files.writeString(folder.resolve("p.uctp"), before, charset);
        write("e.csv", "student,course\ns1,B\n");
        uctp("import ~/e.csv --into ~/p.uctp")
                .assertExit(0)
                .assertPrints("student s1 drops A")
                .assertPrints("Saved ~/p.uctp, and its old text as ~/p.uctp.bak.");
        assertArrayEquals(before.replace("A, B", "B").getBytes(charset), Files.readAllBytes(folder.resolve("p.uctp")));
        assertArrayEquals(before.getBytes(charset), Files.readAllBytes(folder.resolve("p.uctp.bak")));
    }

    @Test
    void writesNothingAfterAnErrorOrAMistakeOfUsage() throws IOException {
        write("p.uctp", PAIR);
        write("e.csv", "student,course\ns1,A\n,B\n");
        write("a.tim", TIM);
        uctp("import ~/e.csv --out ~/q.uctp").assertRefused("~/e.csv:3:1: error: this row has no student");
        uctp("import ~/e.csv --into ~/p.uctp").assertRefused("~/p.uctp is not written");
        uctp("import ~/e.csv --into ~/q.uctp").assertRefused("there is no such file");
        uctp("import ~/e.csv").assertRefused("give either --out");
        uctp("import ~/e.csv --out ~/q.uctp --into ~/p.uctp").assertRefused("give either --out");
        uctp("import ~/a.tim --into ~/p.uctp").assertRefused("import it alone, with --out");
        assertEquals(List.of("a.tim", "e.csv", "p.uctp"), files());
        assertEquals(PAIR, read("p.uctp"));
    }
}
