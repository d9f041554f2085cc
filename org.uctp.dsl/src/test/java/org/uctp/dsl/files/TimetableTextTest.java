package org.uctp.dsl.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uctp.dsl.RandomTexts;
import org.uctp.dsl.Texts;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.model.Timetable;

class TimetableTextTest {
    private static final String PROBLEM = """
            days Mon, Tue
            periods 09:00, 10:00, 11:00
            room "Lab 2" seats 9
            room R seats 9
            course MA1 online
            course CS1 lasts 2 + 1 periods
            course PH1
            """;

    /** Format 1 as it was first released. It must open in every later release. */
    private static final String SAVED = """
            uctp-timetable 1
            problem "p.uctp"

            CS1 meeting 1 at Mon 10:00 for 2 periods in "Lab 2"
            CS1 meeting 2 at Tue 09:00 in R
            MA1 meeting 1 at Tue 11:00
            PH1 meeting 1 unplaced
            """;

    @Test
    void printsOneMeetingALineByName() throws BadFileException {
        LoadedTimetable loaded = TimetableText.parse(SAVED, Texts.problem(PROBLEM));
        assertEquals(
                "Timetable[MA1: Tue 11:00; CS1 meeting 1: Mon 10:00 in \"Lab 2\"; "
                        + "CS1 meeting 2: Tue 09:00 in R; PH1: unplaced]",
                loaded.timetable().toString());
        assertEquals(List.of(), loaded.misfits());
        assertEquals(SAVED, TimetableText.print(loaded.timetable(), "p.uctp"));
    }

    @Test
    void nothingShiftsWhenDaysPeriodsAndRoomsAreAddedInFront() throws BadFileException {
        String edited =
                "room First seats 1 " + PROBLEM.replace("Mon,", "Sun, Mon,").replace("09:00,", "08:00, 09:00,");
        assertEquals(SAVED, reopened(edited));
    }

    @Test
    void aNewCourseIsUnplaced() throws BadFileException {
        assertEquals(
                SAVED.replace("\nCS1 meeting 1", "\nBI1 meeting 1 unplaced\nCS1 meeting 1"),
                reopened("course BI1 " + PROBLEM, "2: BI1 is not in the saved timetable, so it is unplaced"));
    }

    @Test
    void aRenamedCourseIsPointedOutButNotGuessed() throws BadFileException {
        assertEquals(
                SAVED.replace("MA1 meeting 1 at Tue 11:00", "MA2 meeting 1 unplaced"),
                reopened(
                        PROBLEM.replace("MA1", "MA2"),
                        "2: MA2 is not in the saved timetable, so it is unplaced",
                        "6: the problem has no course MA1, so its meeting 1 at Tue 11:00 is left out; "
                                + "if it is now called MA2, rename it in the timetable too"));
    }

    @Test
    void aMeetingThatIsGoneIsReported() throws BadFileException {
        assertEquals(
                SAVED.replace("CS1 meeting 2 at Tue 09:00 in R\n", ""),
                reopened(
                        PROBLEM.replace("2 + 1", "2"),
                        "5: course CS1 now meets 1 time, so its meeting 2 at Tue 09:00 is left out"));
    }

    @Test
    void aMeetingKeepsItsTimeWhenItsRoomIsGone() throws BadFileException {
        assertEquals(
                SAVED.replace(" in R", ""),
                reopened(
                        PROBLEM.replace("room R", "room S"),
                        "5: the problem has no room R, so CS1 meeting 2 keeps its time but has no room"));
    }

    @Test
    void aCourseThatIsNowOnlineGivesUpItsRooms() throws BadFileException {
        assertEquals(
                SAVED.replaceAll(" in .*", ""),
                reopened(
                        PROBLEM.replace("CS1", "CS1 online"),
                        "4: CS1 meeting 1 is now online, so it keeps its time and gives up room \"Lab 2\"",
                        "5: CS1 meeting 2 is now online, so it keeps its time and gives up room R"));
    }

    @Test
    void aMeetingIsUnplacedWhenItsDayOrPeriodIsGone() throws BadFileException {
        assertEquals(
                SAVED.replaceAll("at (Mon 10|Tue 09).*", "unplaced"),
                reopened(
                        PROBLEM.replace("Mon", "Sun").replace("09:00", "08:30"),
                        "4: the week has no day Mon, so CS1 meeting 1, which was at Mon 10:00, is unplaced",
                        "5: no period starts at 09:00, so CS1 meeting 2, which was at Tue 09:00, is unplaced"));
    }

    @Test
    void aMeetingOfAnotherLengthKeepsItsStart() throws BadFileException {
        assertEquals(
                SAVED.replace("for 2", "for 3"),
                reopened(
                        PROBLEM.replace("2 + 1", "3 + 1"),
                        "4: CS1 meeting 1 now lasts 3 periods, not 2; it still starts at Mon 10:00"));
    }

    @Test
    void aRenameTouchesOnlyNamesOfItsKind() throws BadFileException {
        String text = SAVED + "R meeting 1 at R 1 in R // R\n";
        assertEquals(
                SAVED.replace("in R", "in \"Room 1\"") + "R meeting 1 at R 1 in \"Room 1\" // R\n",
                Edit.apply(text, TimetableText.rename(text, NameKind.ROOM, "R", "Room 1")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        uctp-timetable 1 | 0 0              | 1:1: error: this is no timetable file: it does not start with 'uctp-timetable 1'
        uctp-timetable 1 | uctp-timetable 2 | 1:16: error: this timetable is in format 2, and this release reads only format 1; open it with a newer UCTP
        Tue 11:00        | Tue              | 6:21: error: the line ends where it should give a period's number or start time
        PH1 meeting 1    | MA1 meeting 1    | 7:1: error: MA1 meeting 1 is already on line 6; remove one of the two
        PH1 meeting 1    | PH1 meeting 0    | 7:13: error: expected the meeting's number (from 1) here
        """)
    void refusesDamage(String sound, String damaged, String message) {
        BadFileException refusal = assertThrows(
                BadFileException.class,
                () -> TimetableText.parse(SAVED.replace(sound, damaged), Texts.problem(PROBLEM)));
        assertEquals("timetable:" + message, refusal.getMessage());
    }

    @Test
    void printThenParseGivesTheSameTimetableForAnyNames() throws BadFileException {
        for (int seed = 0; seed < 200; seed++) {
            Timetable timetable = RandomProblems.scattered(RandomTexts.awkwardProblem(seed), seed);
            assertEquals(
                    new LoadedTimetable(timetable, List.of()),
                    TimetableText.parse(TimetableText.print(timetable, "a \"b\".uctp"), timetable.problem()),
                    "seed " + seed);
        }
    }

    @Test
    void aMutatedFileGivesATimetableOrALocatedMessage() {
        var problem = Texts.problem(PROBLEM);
        for (int seed = 0; seed < 3000; seed++) {
            try {
                LoadedTimetable loaded = TimetableText.parse(new RandomTexts(seed).mutate(SAVED), problem);
                assertEquals(problem, loaded.timetable().problem());
            } catch (BadFileException refusal) {
                assertTrue(refusal.getMessage().matches("(?s)timetable:\\d+:\\d+: error: .+"), "seed " + seed);
            }
        }
    }

    /** The saved timetable as it opens against an edited problem, which must give these misfits on these lines. */
    private static String reopened(String problem, String... misfits) throws BadFileException {
        LoadedTimetable loaded = TimetableText.parse(SAVED, Texts.problem(problem));
        assertEquals(
                List.of(misfits),
                loaded.misfits().stream()
                        .map(misfit -> misfit.line() + ": " + misfit.message())
                        .toList());
        return TimetableText.print(loaded.timetable(), "p.uctp");
    }
}
