package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.TimetableScreen.press;
import static org.uctp.dsl.ui.tests.TimetableScreen.rows;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.ui.tests.SavedTimetables.At;

class AdjustingTest extends ViewTestBase {
    private static final String WEEK = """
            days Mon, Tue
            periods 3
            room R seats 9
            room Spare seats 20
            course A
            course B
            student s takes A, B
            """;
    private static final List<String> AS_SAVED = List.of("A [0]", "B [3]");
    private static final List<String> TOGETHER = List.of("A [0]", "B [1]");

    private IFile file;
    private IDocument text;

    @BeforeEach
    void openTwoLoneClasses() throws Exception {
        file = workbench.file("week.uctp", WEEK);
        SavedTimetables.write(file, Map.of("A", new At(0, "R"), "B", new At(3, "R")));
        text = Workbench.document(Workbench.open(file));
        screen.awaitHeadline("Complete: 2 meetings placed. Penalty 2.");
        screen.activate();
    }

    private void moveBNextToA() {
        screen.drag(screen.card("B"), screen.slot(1));
        await(TOGETHER, screen::cards);
    }

    @Test
    void saysOfEachSlotWhatADropWouldDoAndThenDoesIt() {
        screen.mouse(SWT.MouseDown, screen.card("B"));
        screen.mouse(SWT.MouseMove, screen.slot(0));
        await("B at Mon 1 is impossible: student s is in A", screen.grid()::caption);
        screen.mouse(SWT.MouseMove, screen.slot(5));
        assertEquals("B at Tue 3 is possible in R, penalty +1", screen.grid().caption());
        screen.mouse(SWT.MouseMove, screen.slot(1));
        assertEquals("B at Mon 2 is possible in R, penalty −2", screen.grid().caption());

        screen.mouse(SWT.MouseUp, screen.slot(1));

        screen.awaitHeadline("Complete: 2 meetings placed. Penalty 0.", "adjusted (not saved)");
        assertEquals(TOGETHER, screen.cards());
        assertEquals(
                "B | Tue 1 in R  →  Mon 2 in R",
                rows(screen.tab("Changes").getItems()).get(1));
    }

    @Test
    void refusesAnImpossibleDropAndSaysWhy() {
        screen.drag(screen.card("B"), screen.slot(0));

        await("B at Mon 1 is impossible: student s is in A", screen.grid()::caption);
        assertEquals(AS_SAVED, screen.cards());
        assertFalse(screen.view().isDirty());
    }

    @Test
    void undoesRedoesAndSaves() throws Exception {
        moveBNextToA();
        assertTrue(screen.view().isDirty());

        run(IWorkbenchCommandConstants.EDIT_UNDO);
        await(AS_SAVED, screen::cards);
        assertFalse(screen.view().isDirty());

        run(IWorkbenchCommandConstants.EDIT_REDO);
        await(TOGETHER, screen::cards);
        run(IWorkbenchCommandConstants.FILE_SAVE);

        await(false, screen.view()::isDirty);
        assertEquals(
                "Timetable[A: Mon 1 in R; B: Mon 2 in R]",
                SavedTimetables.read(file).toString());
    }

    @Test
    void movesByKeyboardAlone() {
        screen.keys(SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.SPACE, SWT.ARROW_DOWN, SWT.ESC);
        assertEquals("B · Tue 1 · R · 1 student", screen.grid().caption());

        screen.keys(SWT.SPACE, SWT.ARROW_DOWN, SWT.ARROW_LEFT, SWT.CR);

        await(TOGETHER, screen::cards);
    }

    @Test
    void takesAMeetingOutAndPlacesItFromTheListOfTheUnplaced() {
        screen.click(screen.card("B"));
        screen.keys(SWT.DEL);
        screen.awaitHeadline("Incomplete: 1 of 2 meetings placed");
        assertEquals(
                List.of("Mon 1 | student s is in A", "Mon 2 | possible in R, penalty −1"),
                rows(TimetableScreen.expand(screen.tab("To Mend").getItem(0))).subList(0, 2));

        TimetableScreen.select(screen.tab("To Mend").getItem(0));
        await("B can go to 5 of the 6 slots", screen.grid()::caption);
        screen.click(screen.slot(1));

        await(TOGETHER, screen::cards);
    }

    @Test
    void changesTheRoom() throws Exception {
        screen.click(screen.card("A"));

        Answering.dialog("Change Room", () -> choose("Change Room…"), shell -> {
            Table rooms = Workbench.controls(shell, Table.class).get(0);
            assertEquals(1, rooms.getItemCount());
            assertEquals("Spare · 20 seats", rooms.getItem(0).getText());
            press(shell, "OK");
        });

        await("A · Mon 1 · Spare · 1 student · changed", screen.grid()::caption);
    }

    @Test
    void pinsAndUnpinsByEditingTheText() {
        screen.click(screen.card("B"));

        screen.keys('p');
        awaitPins("pin B at Tue 1 in R", " · time and room pinned");
        choose("Unpin Time");
        awaitPins("pin B in R", " · room pinned");
        screen.keys('r');
        awaitPins("", "");
        screen.keys('t');
        awaitPins("pin B at Tue 1", " · time pinned");

        assertFalse(screen.view().isDirty());
        screen.drag(screen.card("B"), screen.slot(1));
        await(() -> screen.grid().caption().matches("B at Mon 2 is impossible: .*pinned.*"));
    }

    private void awaitPins(String line, String mark) {
        await(line, () -> text.get().substring(WEEK.length()).strip());
        await("B · Tue 1 · R · 1 student" + mark, screen.grid()::caption);
    }

    @Test
    void undoesAPinInTheTextToo() throws Exception {
        screen.click(screen.card("B"));
        screen.keys('p');
        awaitPins("pin B at Tue 1 in R", " · time and room pinned");

        run(IWorkbenchCommandConstants.EDIT_UNDO);

        awaitPins("", "");
        assertEquals(WEEK, text.get());
    }

    @Test
    void asksBeforeSolveReplacesChangesByHand() throws Exception {
        moveBNextToA();

        Answering.dialog("Save Timetable", () -> run(TimetableScreen.SOLVE), shell -> press(shell, "Cancel"));
        screen.awaitHeadline("Complete", "adjusted (not saved)");

        Answering.dialog("Save Timetable", () -> run(TimetableScreen.SOLVE), shell -> press(shell, "Save"));
        screen.awaitHeadline("Complete", "Run 1");
        assertEquals(3, screen.tab("Runs").getItemCount());
    }

    @Test
    void asksBeforeTheViewClosesOnChangesByHandToAProblemThatItNoLongerShows() throws Exception {
        moveBNextToA();
        workbench.open("other.uctp", WEEK);

        Answering.dialog(
                "Save Resource", () -> Workbench.page().hideView(screen.view()), shell -> press(shell, "Save"));

        assertEquals(
                "Timetable[A: Mon 1 in R; B: Mon 2 in R]",
                SavedTimetables.read(file).toString());
    }

    private void choose(String label) {
        Menu menu = screen.grid().canvas().getMenu();
        TimetableScreen.send(menu, SWT.Show, event -> {});
        MenuItem item = Arrays.stream(menu.getItems())
                .filter(each -> each.getText().replaceAll("&|\t.*", "").equals(label))
                .findFirst()
                .orElseThrow();
        TimetableScreen.send(item, SWT.Selection, event -> {});
    }
}
