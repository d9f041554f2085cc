package org.uctp.exchange.in;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.LoadedTimetable;
import org.uctp.solver.model.Problem;

/** Last year's timetable, as a spreadsheet. */
class TimetablesTest extends ImportTestBase {
    private static final List<String> PLACES = List.of("Mon 09:00 in 007", "Tue 13:00 in Hall", "Wed 10:00");

    private final Problem problem = Document.parse("""
            periods 09:00, 10:00, 13:00 of 50 minutes
            room 007 seats 1 room Hall seats 1
            course A lasts 2 + 1 periods
            course "=B" online
            """).problem().orElseThrow();

    private List<String> places(LoadedTimetable loaded) {
        return problem.meetings().stream()
                .map(meeting -> loaded.timetable()
                        .placement(meeting)
                        .map(placement -> placement.describe(problem.week()))
                        .orElse("unplaced"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "course,meeting,day,period,start,room\nA,2,Tue,3,13:00,Hall\nA,1,Mon,1,09:00,007\n'=B,1,Wed,2,10:00,",
                "course,day,period,room\nA,Mon,1,007\nA,Tue,3.0,Hall\n=B,Wed,2,online",
                "Last year\nModule;Weekday;Start time;Venue\na;Monday;9:00:00;007\nA;TUE;1 pm;hall\n=B;Wed;10:00-10:50;-",
                "course,day,period,length,room\nA,Tue,3,1,Hall\nA,Mon,1,2,007\n=B,Wed,2,1,",
                "course,day,period,room\nA,Mon,1,007\nA,Mon,1,007\nA,Mon,2,007\nA,Tue,3,Hall\n=B,Wed,10:00,"
            })
    void readsTheSameTimetableHoweverItIsWritten(String table) throws Exception {
        LoadedTimetable loaded = Timetables.read(file("t.csv", table), problem);
        assertEquals(PLACES, places(loaded));
        assertEquals(List.of(), loaded.misfits());
    }

    @Test
    void readsAWorkbooksTimesOfDay() throws Exception {
        Path file = file("t.xlsx", Workbooks.of(book -> {
            Workbooks.sheet(book, "Notes", "Agreed in May");
            Workbooks.sheet(
                            book,
                            "Week",
                            "course|day|start|room",
                            "A|Mon|#0.375|007",
                            "A|Tue|#0.541666666666667|Hall",
                            "=B|Wed|#0.416666666666667|")
                    .range(1, 2, 3, 2)
                    .style()
                    .format("h:mm")
                    .set();
        }));
        assertEquals(PLACES, places(Timetables.read(file, problem)));
    }

    @Test
    void keepsWhatStillFitsAndReportsEachRowThatDoesNot() throws Exception {
        LoadedTimetable loaded = Timetables.read(file("t.csv", """
                course,day,period,start,room
                A,Mon,2,09:00,Gone
                A,Sat,,10:00,Hall
                A,Tue,1,,Hall
                Old,Mon,1,,Hall
                """), problem);
        assertEquals(List.of("Mon 09:00", "unplaced", "unplaced"), places(loaded));
        assertEquals(
                List.of(
                        "t:1:1: warning: \"=B\" has no row, so it is unplaced",
                        "t:2:3: warning: 09:00 starts period 1, not 2, and the start counts; to go by the period, empty the start",
                        "t:2:5: warning: the problem has no room \"Gone\", so this row's meeting keeps its time but has no room",
                        "t:3:2: warning: the week has no day \"Sat\", so this row's meeting is unplaced",
                        "t:4:1: warning: course A meets only 2 times, so this row is left out",
                        "t:5:1: warning: the problem has no course \"Old\", so this row is left out"),
                loaded.misfits().stream().map(misfit -> misfit.describe("t")).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            course,day,room~A,Mon,Hall                      | 1:1: error: a table of meetings needs a column headed period or start
            course,day,period~A,Mon,first                   | 2:3: error: a period must be a whole number from 1 to 32
            course,day,start~A,Mon,9                        | 2:3: error: "9" is not a clock time
            course,day,period~A,,1                          | 2:2: error: this row has no day
            course,day,period~A,Mon,                        | 2:2: error: this row has a day, but no period or start
            course,meeting,day,period~A,1,Mon,1~A,1,Tue,1   | 3:1: error: A meeting 1 has another time or room in row 2
            """)
    void refusesARowThatMakesNoSense(String table, String start) throws Exception {
        Path file = file("t.csv", table.replace('~', '\n'));
        String message = shorten(assertThrows(BadFileException.class, () -> Timetables.read(file, problem))
                .getMessage());
        assertTrue(message.startsWith("t.csv:" + start), message);
    }

    @Test
    void tellsATimetableFromOtherTables() throws Exception {
        assertTrue(Timetables.isTimetable(file("a.csv", "course,day,start\n")));
        assertFalse(Timetables.isTimetable(file("b.csv", "course,title\n")));
        assertFalse(Timetables.isTimetable(folder.resolve("none.csv")));
    }
}
