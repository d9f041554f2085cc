package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.controls;
import static org.uctp.dsl.ui.tests.Workbench.page;
import static org.uctp.dsl.ui.tests.Workbench.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditorTest {
    private static final String PROBLEM = """
            room "Lab 2" seats 30
            course CS101 "Pro<b>gramming & more"
            course CS101-lab in "Lab 2"
            student s1 takes CS101, CS101-lab
            """;

    @RegisterExtension
    @Order(1)
    final Workbench workbench = new Workbench();

    @RegisterExtension
    @Order(2)
    final TimetableScreen timetable = new TimetableScreen();

    @Test
    void coloursWordsAsTheyAreTyped() throws Exception {
        EditorScreen screen = open("room 101\n");
        screen.clickAfter("101");

        screen.type(" seats 101 // a");

        await(colour("comment"), () -> colourAt(screen, "// a"));
        assertEquals(colour("keyword"), colourAt(screen, "seats"));
        assertEquals(colour("value"), colourAt(screen, "101 //"));
        assertEquals(colour("declaration"), colourAt(screen, "101 seats"));
    }

    @Test
    void coloursWhatIsScrolledIntoView() throws Exception {
        EditorScreen screen = open("\n".repeat(3) + "// top\n".repeat(1000) + "feature far");

        screen.clickAfter("far");

        await(colour("keyword"), () -> colourAt(screen, "feature"));
    }

    @Test
    void completesANameInQuotes() throws Exception {
        EditorScreen screen = open(PROBLEM + "pin CS101 in ");
        screen.clickAfter("in ");

        screen.perform(ISourceViewer.CONTENTASSIST_PROPOSALS);
        await(List.of("Lab 2  seats 30"), screen::choices);
        screen.choose(0);

        assertEquals(PROBLEM + "pin CS101 in \"Lab 2\"", screen.text());
    }

    @Test
    void closesTheListOnAFinishedWordUntilItIsAskedForAgain() throws Exception {
        EditorScreen screen = open(PROBLEM + "pin CS10");
        screen.clickAfter("CS10");
        screen.perform(ISourceViewer.CONTENTASSIST_PROPOSALS);
        await(2, () -> screen.choices().size());

        screen.type("1");

        await(List.of(), screen::choices);
        screen.perform(ISourceViewer.CONTENTASSIST_PROPOSALS);
        await(2, () -> screen.choices().size());
        screen.choose(1);
        assertEquals(PROBLEM + "pin CS101-lab", screen.text());
    }

    @Test
    void fillsInATemplateWithTab() throws Exception {
        EditorScreen screen = open(PROBLEM + "grou");
        screen.clickAfter("grou");

        screen.perform(ISourceViewer.CONTENTASSIST_PROPOSALS);
        await(() -> screen.choices().contains("group … of … takes …"));
        screen.choose(screen.choices().indexOf("group … of … takes …"));
        screen.type("y1\t12\tCS101");

        assertEquals(PROBLEM + "group y1 of 12 takes CS101", screen.text());
    }

    @Test
    void hoverKeepsMarkupAsText() throws Exception {
        EditorScreen screen = open(PROBLEM);
        screen.clickAfter("takes CS");

        screen.perform(ISourceViewer.INFORMATION);

        await(
                List.of(
                        "course CS101",
                        "Pro<b>gramming & more",
                        "Taken by 1 student: s1.",
                        "Needs 1 seat. Fits in \"Lab 2\" (30)."),
                screen::hover);
    }

    @Test
    void hoverSaysWhereACourseIsInTheCurrentTimetable() throws Exception {
        EditorScreen screen = open(PROBLEM);
        IFile file = workbench.project().getFile("problem.uctp");
        SavedTimetables.write(file, meeting -> new SavedTimetables.At(10 + meeting.index(), "Lab 2"));
        IDE.openEditor(page(), workbench.project().getFile("problem.timetable"));
        timetable.awaitHeadline("Complete");
        page().activate(screen.editor());
        screen.clickAfter("takes CS");

        screen.perform(ISourceViewer.INFORMATION);

        await(() -> screen.hover().contains("In the timetable: Tue 2 in \"Lab 2\"."));
    }

    @Test
    void goesToADeclaration() throws Exception {
        EditorScreen screen = open(PROBLEM);
        screen.clickAfter("CS101-l");

        run("org.eclipse.ui.edit.text.open.hyperlink");

        await(PROBLEM.indexOf("CS101-lab"), () -> screen.selection().getOffset());
        assertEquals("CS101-lab", screen.selection().getText());
    }

    @Test
    void marksTheOccurrencesOfTheNameAtTheCaret() throws Exception {
        EditorScreen screen = open(PROBLEM);

        screen.clickAfter("in \"Lab");

        await(List.of("\"Lab 2\"", "\"Lab 2\""), () -> screen.marked("org.eclipse.ui.genericeditor.text"));
    }

    @Test
    void listsReferencesAndKeepsThemUpToDate() throws Exception {
        EditorScreen screen = open(PROBLEM);
        screen.clickAfter("in \"Lab");

        run("org.eclipse.ui.genericeditor.findReferences");
        await(() -> references().isPresent());
        Table table = references().orElseThrow();
        screen.replace("student", "pin CS101 in \"Lab 2\"\nstudent");

        await(
                List.of(
                        "1:  room \"Lab 2\" seats 30",
                        "3:  course CS101-lab in \"Lab 2\"",
                        "4:  pin CS101 in \"Lab 2\""),
                () -> Arrays.stream(table.getItems()).map(TableItem::getText).toList());
        table.setSelection(2);
        table.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(screen.text().lastIndexOf("\"Lab 2\""), screen.selection().getOffset());
        page().hideView(page().findView("org.uctp.dsl.ui.references"));
    }

    @Test
    void outlinesByKindAndLeadsToTheText() throws Exception {
        EditorScreen screen = open(PROBLEM);
        Tree tree = outline();

        await(List.of("Rooms  1", "Courses  2", "Students  1"), () -> texts(tree.getItems()));
        TreeItem lab = tree.getItem(1).getItem(1);
        tree.setSelection(lab);
        Event click = new Event();
        click.item = lab;
        tree.notifyListeners(SWT.Selection, click);

        assertEquals("CS101-lab", screen.selection().getText());
        screen.replace("student s1", "feature f\ngroup s1 of 2");
        await(List.of("Features  1", "Rooms  1", "Courses  2", "Groups  1"), () -> texts(tree.getItems()));
    }

    @Test
    void cutsALongSectionOfTheOutlineIntoPages() throws Exception {
        open(IntStream.range(0, 450).mapToObj(i -> "student s" + i).collect(Collectors.joining("\n")));
        Tree tree = outline();
        await(List.of("Students  450"), () -> texts(tree.getItems()));

        Event expand = new Event();
        expand.item = tree.getItem(0);
        tree.notifyListeners(SWT.Expand, expand);

        assertEquals(
                List.of("s0 … s199", "s200 … s399", "s400 … s449"),
                texts(tree.getItem(0).getItems()));
    }

    @Test
    void keepsAFoldClosedWhileTheTextChangesElsewhere() throws Exception {
        EditorScreen screen = open(PROBLEM);
        await(1, () -> screen.marked(ProjectionAnnotation.TYPE).size());

        screen.perform(ProjectionViewer.COLLAPSE_ALL);
        screen.replace("room", "room A seats 1\nroom");

        await(2, () -> screen.marked(ProjectionAnnotation.TYPE).size());
        assertFalse(screen.viewer().getTextWidget().getText().contains("course CS101-lab"));
    }

    @Test
    void togglesACommentInOneUndoStep() throws Exception {
        EditorScreen screen = open("room A seats 1\ncourse C\n");
        screen.editor().selectAndReveal(3, 15);

        run("org.uctp.dsl.ui.toggleComment");

        assertEquals("// room A seats 1\n// course C\n", screen.text());
        screen.perform(ITextOperationTarget.UNDO);
        assertEquals("room A seats 1\ncourse C\n", screen.text());
    }

    @Test
    void formatsInOneUndoStepHoweverMuchChanges() throws Exception {
        for (int students : new int[] {2, 400}) {
            String tidy = IntStream.range(0, students)
                    .mapToObj(i -> "student s" + i + " // no  change\n")
                    .collect(Collectors.joining());
            String untidy = tidy.replace("student ", "student   ");
            EditorScreen screen = new EditorScreen(workbench.open(students + ".uctp", untidy));
            screen.clickAfter("student   s1");

            run("org.uctp.dsl.ui.format");

            await(tidy, screen::text);
            assertEquals(
                    tidy.lastIndexOf("student s1") + "student s1".length(),
                    screen.selection().getOffset());
            screen.perform(ITextOperationTarget.UNDO);
            assertEquals(untidy, screen.text());
        }
    }

    private EditorScreen open(String text) throws Exception {
        return new EditorScreen(workbench.open("problem.uctp", text));
    }

    private static Tree outline() {
        PageBookView view = (PageBookView) page().findView(IPageLayout.ID_OUTLINE);
        await(() -> !controls(view.getCurrentPage().getControl(), Tree.class).isEmpty());
        return controls(view.getCurrentPage().getControl(), Tree.class).get(0);
    }

    private static Optional<Table> references() {
        return controls(page().getWorkbenchWindow().getShell(), Table.class).stream()
                .filter(table ->
                        table.getItemCount() > 0 && table.getItem(0).getText().startsWith("1:  "))
                .findFirst();
    }

    private static List<String> texts(TreeItem[] items) {
        return Arrays.stream(items).map(TreeItem::getText).toList();
    }

    private static RGB colour(String style) {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .getRGB("org.uctp.dsl.ui.colour." + style);
    }

    private static RGB colourAt(EditorScreen screen, String part) {
        StyleRange style = screen.viewer()
                .getTextWidget()
                .getStyleRangeAtOffset(screen.text().indexOf(part));
        return style == null || style.foreground == null ? null : style.foreground.getRGB();
    }
}
