package org.uctp.dsl.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.uctp.dsl.ui.tests.TimetableScreen.SOLVE;
import static org.uctp.dsl.ui.tests.TimetableScreen.STOP;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.controls;
import static org.uctp.dsl.ui.tests.Workbench.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.solver.score.Score;

class SolveTest extends ViewTestBase {
    /** It can be solved without penalty, so a search ends at once. */
    static final String EASY = """
            room R seats 9
            course A
            course B
            student s takes A, B
            """;

    /** The student cannot escape a penalty, and the arrangements are too many to try, so a search goes on. */
    static final String ENDLESS = """
            days Mon, Tue
            periods 3
            room R seats 9
            course A
            course B
            course C
            student s takes A, B, C
            course W online meets 5 times
            course X online meets 5 times
            course Y online meets 5 times
            course Z online meets 5 times
            """;

    @Test
    void saysHowToGetATimetableWhileThereIsNone() throws Exception {
        await("No timetable yet", () -> screen.labels().get(0));

        workbench.open("R&D.uctp", EASY);
        await("No timetable for R&&D.uctp yet", () -> screen.labels().get(0));

        screen.activate();
        TimetableScreen.press(screen.root(), "Solve");
        screen.awaitHeadline("Complete: 2 meetings placed. Penalty 0. R&D.uctp");
    }

    @Test
    void solvesTheTextInTheEditorAlthoughItIsNotSaved() throws Exception {
        ITextEditor editor = workbench.open("week.uctp", EASY);
        Workbench.document(editor).replace(0, 0, "course Typed\n");

        run(SOLVE);

        screen.awaitHeadline("Complete: 3 meetings placed. Penalty 0. week.uctp · Run 1 · tuned");
        assertEquals(3, screen.cards().size());
        assertTrue(editor.isDirty());
        await(() -> workbench.project().getFile("week.timetable").exists());
        assertTrue(workbench.project().getFile("week.timetable").readString().contains("Typed"));
    }

    @Test
    void solvesAClosedFileFromTheProjectExplorerAndKeepsABackup() throws Exception {
        IFile file = workbench.file("week.uctp", EASY);
        String earlier = "an earlier timetable";
        workbench.file("week.timetable", earlier);
        Workbench.select(file);

        run(SOLVE);

        screen.awaitHeadline("Complete: 2 meetings placed");
        assertTrue(Score.of(SavedTimetables.read(file)).sound());
        assertEquals(earlier, Files.readString(file.getLocation().toPath().resolveSibling("week.timetable.bak")));
    }

    @Test
    void importsATimFileAndSolvesIt() throws Exception {
        importAndSolve("2 1 1 1\n5\n1\n1\n1\n0\n1\n".getBytes(UTF_8));

        screen.awaitHeadline("Complete: 2 meetings placed. Penalty 0. imported.uctp");
        assertEquals(
                List.of("e0", "e1"),
                screen.cards().stream()
                        .map(card -> card.replaceAll("0*(\\d) .*", "$1"))
                        .toList());
    }

    @Test
    void importsASochaInstanceAndSolvesItWithoutPenalty() throws Exception {
        Path tim = Path.of(System.getProperty("uctp.benchmarks"), "socha", "small1.tim");
        assumeTrue(Files.exists(tim), "the public benchmarks are not here");

        importAndSolve(Files.readAllBytes(tim));

        screen.awaitHeadline("Complete: 100 meetings placed. Penalty 0. imported.uctp");
        assertEquals(100, screen.cards().size());
    }

    private void importAndSolve(byte[] tim) throws Exception {
        Workbench.select(workbench.file("imported.tim", tim));
        Answering.dialog(
                "Import", () -> run("org.uctp.dsl.ui.import"), dialog -> TimetableScreen.press(dialog, "Finish"));
        await(() -> Workbench.page().getActivePart() instanceof ITextEditor);
        run(SOLVE);
    }

    @Test
    void solvesAFileOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        ITextEditor editor = Workbench.open(Files.writeString(folder.resolve("away.uctp"), EASY));
        Workbench.document(editor).replace(0, 0, "course Typed\n");

        run(SOLVE);

        screen.awaitHeadline("Complete: 3 meetings placed", "away.uctp");
        assertTrue(Files.readString(folder.resolve("away.timetable")).contains("Typed"));
    }

    @Test
    void isInTheContextMenusOfProblemsOnlyAndHasAKey() throws Exception {
        List<String> commands = List.of("Solve", "Solve…", "Re-solve");
        IFile file = workbench.file("week.uctp", EASY);
        IFile notes = workbench.file("notes.txt", "");

        assertEquals(
                commands,
                solveItems(new EditorScreen(Workbench.open(file)).viewer().getTextWidget()));
        assertEquals(List.of(), solveItems(Workbench.open(notes).getAdapter(Control.class)));
        Workbench.select(file);
        assertEquals(commands, solveItems(explorerTree()));
        Workbench.select(notes);
        assertEquals(List.of(), solveItems(explorerTree()));
        assertEquals(
                "F9",
                PlatformUI.getWorkbench().getService(IBindingService.class).getBestActiveBindingFormattedFor(SOLVE));
    }

    private static Control explorerTree() {
        return controls(Workbench.page().getWorkbenchWindow().getShell(), Tree.class).stream()
                .filter(tree -> Arrays.stream(tree.getSelection()).anyMatch(item -> item.getData() instanceof IFile))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> solveItems(Control control) {
        return Workbench.contextMenu(control).stream()
                .filter(item -> item.contains("olve"))
                .toList();
    }

    @Test
    void goesToTheFirstMistakeInsteadOfSolving() throws Exception {
        Workbench.select(workbench.file("week.uctp", EASY + "student t takes Nonesuch\nstudent u takes Other\n"));

        run(SOLVE);

        await(() -> Workbench.page().getActivePart() instanceof ITextEditor);
        ITextEditor editor = (ITextEditor) Workbench.page().getActiveEditor();
        assertEquals("Nonesuch", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
        assertTrue(screen.labels().get(0).startsWith("Not solved, because of a mistake in line 5: "));
        assertFalse(workbench
                .project()
                .getFile("week.timetable")
                .getLocation()
                .toFile()
                .exists());

        Workbench.document(editor).set(EASY);
        await("No timetable for week.uctp yet", () -> screen.labels().get(0));
    }

    @Test
    void givesTheBestPartialTimetableOfAnImpossibleProblemAndSaysWhatBlocksTheRest() throws Exception {
        workbench.open("week.uctp", """
                days Mon
                periods 2
                room R seats 9
                course A
                course Crowd expects 10
                """);

        run(SOLVE);

        screen.awaitHeadline("Incomplete: 1 of 2 meetings placed");
        assertEquals("To Mend (1)", screen.frontTab());
        TreeItem crowd = screen.tab("To Mend").getItem(0);
        assertEquals("Crowd is unplaced", crowd.getText());
        assertTrue(crowd.getText(1).contains("no room fits"), crowd.getText(1));
        assertEquals(
                List.of("Mon 1", "Mon 2"),
                Arrays.stream(TimetableScreen.expand(crowd))
                        .map(TreeItem::getText)
                        .toList());
    }

    @Test
    void fillsTheViewWhileItSearchesAndKeepsTheBestOnStop() throws Exception {
        IFile file = workbench.file("week.uctp", ENDLESS);
        Workbench.open(file);

        run(SOLVE);

        screen.awaitHeadline("Solving… 23 meetings placed. Penalty 1.");
        assertEquals(23, screen.grid().cards().size());
        assertTrue(screen.chart().contains(" to 1 in "), screen.chart());
        assertEquals(
                List.of("lone-class", "long-run", "last-period", "avoided"),
                Arrays.stream(screen.tab("Penalty").getItems())
                        .map(TreeItem::getText)
                        .toList());

        run(STOP);

        screen.awaitHeadline("Complete: 23 meetings placed. Penalty 1.", "stopped after");
        assertEquals(1, Score.of(SavedTimetables.read(file)).penalty());
    }

    @Test
    void keepsTheBestWhenItsJobIsCancelled() throws Exception {
        workbench.open("week.uctp", ENDLESS);
        run(SOLVE);
        screen.awaitHeadline("Solving… 23 meetings placed");

        Arrays.stream(Job.getJobManager().find(null))
                .filter(job -> job.getName().equals("Solving week.uctp"))
                .forEach(Job::cancel);

        screen.awaitHeadline("Complete: 23 meetings placed", "stopped after");
    }

    @Test
    void showsASavedTimetableWhenItsFileIsOpened() throws Exception {
        IFile file = workbench.file("week.uctp", EASY);
        SavedTimetables.write(file, meeting -> new SavedTimetables.At(8 + meeting.index(), "R"));

        IDE.openEditor(Workbench.page(), workbench.project().getFile("week.timetable"));

        screen.awaitHeadline("Complete: 2 meetings placed. Penalty 3. week.uctp · week.timetable");
        assertEquals(List.of("A [8]", "B [9]"), screen.cards());
    }

    @Test
    void saysWhyADamagedTimetableDoesNotOpen() throws Exception {
        IFile file = workbench.file("week.timetable", "nonsense");

        Answering.dialog("Open Timetable", () -> IDE.openEditor(Workbench.page(), file), shell -> {
            assertTrue(controls(shell, Label.class).stream()
                    .anyMatch(label -> label.getText().contains("week.timetable:1:1: error: ")));
            shell.close();
        });
    }

    @Test
    void keepsAResultThatCannotBeSavedAndSaysSo() throws Exception {
        IFile file = workbench.file("week.uctp", EASY);
        Files.createDirectories(file.getLocation().toPath().resolveSibling("week.timetable/in the way"));
        Workbench.open(file);

        run(SOLVE);

        screen.awaitHeadline("Complete: 2 meetings placed", "(not saved)");
        assertTrue(screen.labels().get(0).startsWith("The timetable is not saved."));
        assertTrue(screen.view().isDirty());
    }
}
