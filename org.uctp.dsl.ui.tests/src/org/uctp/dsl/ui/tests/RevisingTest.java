package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.TimetableScreen.RESOLVE;
import static org.uctp.dsl.ui.tests.TimetableScreen.SOLVE;
import static org.uctp.dsl.ui.tests.TimetableScreen.press;
import static org.uctp.dsl.ui.tests.TimetableScreen.rows;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.run;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.tests.SavedTimetables.At;

class RevisingTest extends ViewTestBase {
    private static final String WEEK = """
            days Mon, Tue
            periods 4
            room R seats 9
            course A
            course B
            course C
            student s takes A, B
            """;
    private static final String MISFIT = "This timetable no longer fits the problem. To Mend lists why.";
    private static final String CHANGED = "The text has changed since this timetable was made.";

    private IFile file;

    @BeforeEach
    void saveATimetable() throws Exception {
        file = workbench.file("week.uctp", WEEK);
        SavedTimetables.write(file, Map.of("A", new At(0, "R"), "B", new At(1, "R"), "C", new At(7, "R")));
    }

    private IDocument open() throws Exception {
        IDocument text = Workbench.document(Workbench.open(file));
        screen.awaitHeadline("Complete: 3 meetings placed. Penalty 0.");
        return text;
    }

    @Test
    void saysThatTheTextHasChangedForAsLongAsItHas() throws Exception {
        IDocument text = open();
        assertEquals(List.of(), screen.labels());

        text.set(WEEK + "course D");
        await(List.of(CHANGED), screen::labels);
        text.set(WEEK);
        await(List.of(), screen::labels);
    }

    @Test
    void checksTheTimetableAgainstTheNewTextWithoutMovingAnything() throws Exception {
        open().set(WEEK + "course D");
        await(List.of(CHANGED), screen::labels);

        screen.follow(0);

        screen.awaitHeadline("Incomplete: 3 of 4 meetings placed");
        assertEquals(List.of("A [0]", "B [1]", "C [7]"), screen.cards());
        await(List.of(MISFIT), screen::labels);
    }

    @Test
    void reportsWhatNoLongerFitsAndWhatIsNowBrokenInASavedTimetable() throws Exception {
        workbench.open("week.uctp", WEEK.replace("course C\n", "").replace("course B", "course B unavailable Mon 2"));

        screen.awaitHeadline("1 hard rule broken");
        assertEquals(List.of(MISFIT), screen.labels());
        assertEquals("To Mend (2)", screen.frontTab());
        List<String> rows = rows(screen.tab("To Mend").getItems());
        assertTrue(rows.get(0).matches("Breaks a hard rule \\| .*B.*unavailable.*"), rows.get(0));
        assertTrue(rows.get(1).matches("No longer fits \\| .*course C.*"), rows.get(1));
        assertEquals(List.of("A [0]", "B [1]"), screen.cards());
    }

    @Test
    void reSolvesByMovingAsLittleAsPossibleAndListsTheChanges() throws Exception {
        open().set(WEEK.replace("course B", "course B unavailable Mon 2"));

        run(RESOLVE);

        screen.awaitHeadline("Complete: 3 meetings placed. Penalty 0.", "Run 1");
        assertEquals(List.of("A [0]", "B [2]", "C [7]"), screen.cards());
        assertEquals("Changes (1)", screen.frontTab());
        assertEquals(
                List.of("Against week.timetable | 1 change; penalty 0 → 0 | ±0", "B | Mon 2 in R  →  Mon 3 in R"),
                rows(screen.tab("Changes").getItems()));
    }

    @Test
    void followsARenameWithChangesByHandThatAreNotSaved() throws Exception {
        IDocument text = open();
        screen.drag(screen.card("C"), screen.slot(6));
        screen.awaitHeadline("Complete", "not saved");

        text.set(WEEK.replace("course C", "course Z"));
        Runs.active().orElseThrow().renamed(NameKind.COURSE, "C", "Z");
        await(List.of(CHANGED), screen::labels);
        screen.follow(0);

        await(List.of("A [0]", "B [1]", "Z [6]"), screen::cards);
        assertTrue(screen.view().isDirty());
    }

    @Test
    void saysThatThereIsNothingToReviseBeforeTheFirstSolve() throws Exception {
        workbench.open("new.uctp", WEEK);

        run(RESOLVE);

        await("There is no timetable to revise yet. Solve the problem first.", () -> screen.labels()
                .get(0));
    }

    @Test
    void keepsEarlierRunsToCompareWithAndToGoBackTo() throws Exception {
        open().set(WEEK + "pin A at Mon 1\npin B at Mon 2\npin C at Tue 1\n");
        run(SOLVE);
        screen.awaitHeadline("Complete", "Run 1");
        assertFalse(screen.view().isDirty());

        TimetableScreen.select(screen.tab("Runs").getItem(1));
        press(screen.root(), "Compare");
        await("Changes (1)", screen::frontTab);
        assertEquals(
                "C | Tue 4 in R  →  Tue 1 in R",
                rows(screen.tab("Changes").getItems()).get(1));

        press(screen.root(), "Show This Run");
        screen.awaitHeadline("Complete", "week.timetable (not saved)");
        assertEquals(List.of("A [0]", "B [1]", "C [7]"), screen.cards());
        await(List.of(CHANGED), screen::labels);
    }
}
