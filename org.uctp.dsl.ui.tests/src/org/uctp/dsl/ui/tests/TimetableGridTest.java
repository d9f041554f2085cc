package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.TimetableScreen.expand;
import static org.uctp.dsl.ui.tests.TimetableScreen.rows;
import static org.uctp.dsl.ui.tests.TimetableScreen.send;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.controls;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.ui.tests.SavedTimetables.At;
import org.uctp.dsl.ui.view.grid.Card;

class TimetableGridTest extends ViewTestBase {
    private static final String WEEK = """
            days Mo, Di
            periods 09:00, 10:00, 11:00, 13:00 of 50 minutes
            break at 12:00
            room Hall seats 90
            room Lab seats 40
            lecturer L1
            course Talk "Économie" taught by L1
            course Work lasts 2 periods
            course Late
            group year1 of 30 takes Talk, Work
            student s1 takes Talk, Late
            """;

    private ITextEditor openWeek() throws Exception {
        IFile file = workbench.file("week.uctp", WEEK);
        SavedTimetables.write(
                file, Map.of("Talk", new At(3, "Hall"), "Work", new At(0, "Lab"), "Late", new At(7, "Hall")));
        ITextEditor editor = Workbench.open(file);
        screen.awaitHeadline("Complete: 3 meetings placed. Penalty 34.");
        return editor;
    }

    @Test
    void showsALongMeetingAsOneTallCellAndABreakAsAGap() throws Exception {
        openWeek();

        assertEquals(List.of("Late [7]", "Talk [3]", "Work [0, 1]"), screen.cards());
        assertEquals(0, gapAfter(1));
        assertTrue(gapAfter(2) > 0);
        screen.click(screen.card("Work"));
        assertEquals(
                "Work · Mo 09:00 to 10:50 · Lab · 30 students", screen.grid().caption());
    }

    private int gapAfter(int slot) {
        Rectangle above = screen.grid().boundsOf(slot);
        return screen.grid().boundsOf(slot + 1).y - above.y - above.height;
    }

    @Test
    void showsTheWeekOfARoomLecturerGroupStudentOrCourse() throws Exception {
        openWeek();

        assertEquals(List.of("Late [7]", "Talk [3]"), choose("Room"));
        TimetableScreen.press(screen.root(), "›");
        assertEquals(List.of("Work [0, 1]"), screen.cards());
        assertEquals(List.of("Talk [3]"), choose("Lecturer"));
        assertEquals(List.of("Talk [3]", "Work [0, 1]"), choose("Group"));
        assertEquals(List.of("Late [7]", "Talk [3]"), choose("Student"));
        assertEquals("course Talk", find("ECONOM"));
        assertEquals(3, choose("Everything").size());
    }

    private List<String> choose(String kind) {
        Combo kinds = controls(screen.root(), Combo.class).get(0);
        kinds.select(kinds.indexOf(kind));
        send(kinds, SWT.Selection, event -> {});
        return screen.cards();
    }

    private String find(String text) {
        Text search = controls(screen.root(), Text.class).get(0);
        search.setText(text);
        send(search, SWT.DefaultSelection, event -> {});
        return screen.grid().spotlight().subject().label();
    }

    @Test
    void listsThePenaltyByRuleThenByWhoAndWhenAndShowsItInTheGrid() throws Exception {
        openWeek();

        TreeItem lastPeriod = screen.tab("Penalty").getItem(2);
        assertEquals(List.of("last-period | a student busy in a day's last period | 32"), rows(lastPeriod));
        TreeItem[] sufferers = expand(lastPeriod);
        assertEquals(List.of("group year1 | Mo 13:00 | 30", "student s1 | Mo 13:00; Di 13:00 | 2"), rows(sufferers));
        TreeItem[] times = expand(sufferers[1]);
        assertEquals(List.of("Mo 13:00 | Talk | 1", "Di 13:00 | Late | 1"), rows(times));

        TimetableScreen.select(times[1]);

        assertEquals("student s1", screen.grid().spotlight().subject().label());
        assertEquals(Set.of(7), screen.grid().spotlight().slots());
        assertEquals(List.of("Late [7]", "Talk [3]"), screen.cards());
    }

    @Test
    void goesToTheCourseOnADoubleClickEvenAfterTheTextHasShifted() throws Exception {
        ITextEditor editor = openWeek();
        Workbench.document(editor).replace(0, 0, "// shifted\nstudent s2 takes Unknown\n");

        screen.mouse(SWT.MouseDoubleClick, screen.card("Late"));

        await(
                Workbench.document(editor).get().indexOf("Late"),
                () -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset());
    }

    @Test
    void findsOneOfTwentyThousandStudentsAndListsThemAPageAtATime() throws Exception {
        IFile file =
                workbench.file("week.uctp", "course A online\n" + lines(20_000, i -> "student s" + i + " takes A"));
        SavedTimetables.write(file, Map.of("A", new At(0, "")));
        Workbench.open(file);
        screen.awaitHeadline("Complete: 1 meeting placed. Penalty 20,000.");

        assertEquals("student s1999", find("S1999"));
        assertEquals("student s19999", find("student s19999"));
        assertEquals(41, expand(screen.tab("Penalty").getItem(0)).length);
    }

    @Test
    void keepsEveryCardReadableAndApartHoweverFullASlotIs() throws Exception {
        Random random = new Random(7);
        IFile file = workbench.file(
                "week.uctp", lines(110, i -> "course C" + i + " online lasts " + (i % 9 == 0 ? 2 : 1) + " periods"));
        SavedTimetables.write(file, meeting -> new At(meeting.index() < 100 ? 1 : 9 + random.nextInt(2), ""));
        Workbench.open(file);
        screen.awaitHeadline("Complete: 110 meetings placed");

        assertTrue(screen.grid().cards().size() < 110);
        assertReadableAndApart(screen.grid().cards());

        screen.click(new Point(screen.slot(0).x, 4));

        assertEquals(100, screen.grid().cards().size());
        assertReadableAndApart(screen.grid().cards());
        screen.keys(SWT.ESC);
        assertTrue(screen.grid().cards().size() < 100);
    }

    private static void assertReadableAndApart(List<Card> cards) {
        for (Card card : cards) {
            Rectangle box = card.bounds();
            assertTrue(Math.min(box.width, box.height) >= 12 && Math.max(box.width, box.height) >= 28, card.toString());
            assertEquals(
                    List.of(card),
                    cards.stream()
                            .filter(other -> other.bounds().intersects(box))
                            .toList());
        }
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    @Test
    void givesASmallViewToTheGrid() throws Exception {
        openWeek();
        Tree penalty = screen.tab("Penalty");

        screen.root().setSize(360, 300);
        screen.root().layout(true, true);

        assertEquals(360, screen.grid().canvas().getSize().x);
        assertTrue(screen.grid().canvas().getSize().y > 150);
        assertFalse(screen.root().getBounds().contains(penalty.getDisplay().map(penalty, screen.root(), 0, 0)));
    }

    @Test
    void paintsDarkInADarkWindow() throws Exception {
        openWeek();
        Shell shell = screen.root().getShell();
        Color light = shell.getBackground();
        assertTrue(brightnessOfAnEmptySlot() > 0.9);

        shell.setBackground(shell.getDisplay().getSystemColor(SWT.COLOR_BLACK));
        try {
            assertTrue(brightnessOfAnEmptySlot() < 0.2);
        } finally {
            shell.setBackground(light);
        }
    }

    private double brightnessOfAnEmptySlot() {
        Canvas canvas = screen.grid().canvas();
        Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        GC gc = new GC(image);
        send(canvas, SWT.Paint, event -> event.gc = gc);
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels.palette.getRGB(pixels.getPixel(screen.slot(5).x, screen.slot(5).y))
                .getHSB()[2];
    }

    @Test
    void namesItsControlsForAScreenReader() throws Exception {
        openWeek();

        for (Class<? extends Control> type : List.of(Tree.class, Text.class, Combo.class)) {
            controls(screen.root(), type)
                    .forEach(control ->
                            assertFalse(TimetableScreen.spokenName(control).isEmpty(), type.getName()));
        }
        assertEquals(
                "Week of everything", TimetableScreen.spokenName(screen.grid().canvas()));
        screen.keys(SWT.ARROW_DOWN, SWT.ARROW_DOWN);
        assertEquals(
                "Talk · Économie · Mo 13:00 · Hall · L1 · 31 students",
                TimetableScreen.spokenName(screen.grid().canvas()));
    }
}
