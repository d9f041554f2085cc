package org.uctp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest extends CommandTestBase {
    private static final String CAMPUS = """
            days Mo, Di
            periods 09:00, 10:00
            term 2027-09-20 to 2027-12-17 in "Europe/Berlin"
            room 101 seats 9
            lecturer Lö
            course A taught by Lö
            course B online
            course C
            group year1 of 5 takes A, B
            student 101 takes B
            pin A at Mo 1 pin B at Mo 2 pin C at Di 1
            """;

    @BeforeEach
    void solve() throws IOException {
        write("p.uctp", CAMPUS);
        uctp("solve ~/p.uctp --iterations 1").assertExit(0);
    }

    @ParameterizedTest
    @CsvSource({"room:101, A C", "student:101, B", "year1, A B", "Lo\u0308, A"})
    void exportsOneOwnersMeetings(String name, String courses) throws IOException {
        uctp("export ~/p.uctp --out ~/t.csv --for " + name).assertExit(0);
        assertEquals(
                List.of(courses.split(" ")),
                read("t.csv").lines().skip(1).map(row -> row.substring(0, 1)).toList());
    }

    @ParameterizedTest
    @CsvSource({"t.HTML, '', <!DOCTYPE html>", "t.xlsx, '', PK", "t.ics, --first-day monday, BEGIN:VCALENDAR"})
    void theExtensionPicksTheFormatForExportAndSolve(String name, String options, String start) throws IOException {
        for (String command : List.of("export", "solve --iterations 1")) {
            uctp(command + " ~/p.uctp --out ~/" + name + " " + options).assertExit(0);
            assertTrue(Files.readString(folder.resolve(name), ISO_8859_1).startsWith(start), command);
            Files.delete(folder.resolve(name));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            export --out ~/t.html --for 101          | there are room 101 and student 101; say which, as in --for room:101
            export --out ~/t.html --for Year1        | no room, lecturer, group or student Year1; did you mean year1?
            export --out ~/t.html --for A            | that is a course
            export --out ~/t.timetable --for year1   | holds the whole timetable
            export --out ~/t.tim --for year1         | leave out --for
            export --out ~/t.pdf                     | .html, .xlsx, .csv, .ics, .timetable or .sln
            export --out ~/none/t.xlsx               | there is no folder
            export --out ~/t.ics                     | say which weekday Mo is
            solve --out ~/t.ics                      | say which weekday Mo is
            export --out ~/t.ics --first-day Montag  | 'Montag' is not a weekday
            export --out ~/t.html --first-day Mon    | only for a calendar
            """)
    void refusesWithAWayOutAndWritesNothing(String command, String message) throws IOException {
        uctp(command + " ~/p.uctp").assertRefused(message);
        assertEquals(List.of("p.timetable", "p.uctp"), files());
    }
}
