package org.uctp.dsl.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.TimetableScreen.button;
import static org.uctp.dsl.ui.tests.TimetableScreen.press;
import static org.uctp.dsl.ui.tests.TimetableScreen.send;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.awaitSaying;
import static org.uctp.dsl.ui.tests.Workbench.controls;
import static org.uctp.dsl.ui.tests.Workbench.document;
import static org.uctp.dsl.ui.tests.Workbench.page;
import static org.uctp.dsl.ui.tests.Workbench.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.ui.workbench.Examples;
import org.uctp.exchange.in.Outcome;
import org.uctp.exchange.in.Spreadsheets;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Problem;

class ImportTest {
    private static final String IMPORT = "org.uctp.dsl.ui.importSpreadsheets";
    private static final String TITLE = "Import Spreadsheets";
    private static final String PROBLEM = """
            // The rooms are mine.
            room A seats 9
            course X
            course Y
            student s1 takes X
            student s2 takes X
            """;

    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void makesOfTheExampleFolderWhatTheCommandLineMakes() throws Exception {
        Path examples = Path.of(System.getProperty("uctp.root"), "examples");
        Examples.install(examples);
        IFolder folder =
                ResourcesPlugin.getWorkspace().getRoot().getProject("Examples").getFolder("spreadsheets");
        folder.getFile("exported.csv")
                .write("course,day,period,room\nGEO101,Mon,1,G01\n".getBytes(UTF_8), true, false, false, null);
        Workbench.select(folder);

        Answering.dialog(
                TITLE,
                () -> Workbench.openWizard(
                        PlatformUI.getWorkbench().getImportWizardRegistry(), "org.uctp.dsl.ui.spreadsheets"),
                dialog -> {
                    assertFalse(button(dialog, "Finish").isEnabled());
                    press(dialog, "Next >");
                    await(
                            List.of("courses.csv | Courses", "enrolments.csv | Enrolments", "rooms.csv | Rooms"),
                            () -> rows(tables(dialog)));
                    finishNew(dialog);
                });

        List<Path> files = Stream.of("courses.csv", "enrolments.csv", "rooms.csv")
                .map(examples.resolve("spreadsheets")::resolve)
                .toList();
        IFile made = page().getActiveEditor().getEditorInput().getAdapter(IFile.class);
        assertEquals(Spreadsheets.read(files).toProblem().text().orElseThrow(), made.readString());
        assertEquals(workbench.project().getFile("spreadsheets.uctp"), made);
        assertEquals("spreadsheets.uctp", page().getActiveEditor().getTitle());
    }

    @Test
    void readsTheSheetsOfAWorkbook() throws Exception {
        byte[] workbook = Workbooks.of(
                List.of(List.of("Rooms", "Room,Seats", "Aula,30"), List.of("Takes", "Student,Course", "007,X")));

        importing(workbench.file("term.xlsx", workbook), dialog -> {
            press(dialog, "Next >");
            await(List.of("term.xlsx[Rooms] | Rooms", "term.xlsx[Takes] | Enrolments"), () -> rows(tables(dialog)));
            finishNew(dialog);
        });

        Problem problem = made("term.uctp");
        assertEquals(30, problem.room("Aula").orElseThrow().seats());
        assertTrue(problem.attendee(Attendee.Kind.STUDENT, "007").isPresent());
    }

    @Test
    void letsTheUserSayWhatATableAndItsColumnsAre() throws Exception {
        importing(workbench.file("list.csv", "Wo,Etage,Wieviele\nAula,2,30\n"), dialog -> {
            press(dialog, "Next >");
            await(List.of("✗ list.csv | Not recognised"), () -> rows(tables(dialog)));
            assertFalse(button(dialog, "Next >").isEnabled());
            controls(dialog, Spinner.class).get(0).setSelection(1);
            send(controls(dialog, Spinner.class).get(0), SWT.Selection, event -> {});
            choose(controls(dialog, Combo.class).get(1), "Rooms");
            read(dialog, 0, "Room");
            read(dialog, 2, "Seats");
            assertEquals(
                    List.of("A  Wo | Room | Aula", "B  Etage | Leave out | 2", "C  Wieviele | Seats | 30"),
                    rows(columns(dialog)));
            finishNew(dialog);
        });

        assertEquals(30, made("list.uctp").room("Aula").orElseThrow().seats());
    }

    @Test
    void saysWhichRowIsWrongAndReadsTheMendedFileAgain() throws Exception {
        IFile rooms = workbench.file("rooms.csv", "Room,Seats\nA,many\n");

        importing(rooms, dialog -> {
            press(dialog, "Next >");
            awaitSaying(dialog, "Error in rooms.csv, row 2");
            assertFalse(button(dialog, "Next >").isEnabled());
            await(() -> Files.writeString(rooms.getLocation().toPath(), "Room,Seats\nA,12\n") != null);
            press(dialog, "< Back");
            press(dialog, "Next >");
            finishNew(dialog);
        });

        assertEquals(12, made("rooms.uctp").room("A").orElseThrow().seats());
    }

    @Test
    void keepsCorrectionsWhenAFileIsReadAgain() throws Exception {
        IFile rooms = workbench.file("rooms.csv", "Room,Seats,In exams\nA,30,few\n");

        importing(rooms, dialog -> {
            press(dialog, "Next >");
            await(button(dialog, "Next >")::isEnabled);
            read(dialog, 2, "Room");
            choose(controls(dialog, Combo.class).get(2), "Seats"); // As arrow keys do; the first column stays the room.
            awaitSaying(dialog, "Error in rooms.csv, row 2");
            await(() -> Files.writeString(rooms.getLocation().toPath(), "Room,Seats,In exams\nA,30,12\n") != null);
            press(dialog, "< Back");
            press(dialog, "Next >");
            finishNew(dialog);
        });

        assertEquals(12, made("rooms.uctp").room("A").orElseThrow().seats());
    }

    @Test
    void saysThatAWorkbookIsDamaged() throws Exception {
        importing(workbench.file("bad.xlsx", "PK\3\4 and no more"), dialog -> {
            press(dialog, "Next >");
            awaitSaying(dialog, "bad.xlsx: ");
            assertFalse(button(dialog, "Next >").isEnabled());
            press(dialog, "Cancel");
        });
    }

    @Test
    void replacesTheEnrolmentsOfUnsavedTextInOneUndoStep() throws Exception {
        ITextEditor editor = workbench.open("week.uctp", PROBLEM);
        document(editor).replace(0, 0, "// Not saved yet.\n");
        String before = document(editor).get();
        IFile enrolments = workbench.file("new.csv", "Student,Course\ns1,Y\ns3,X\n");
        Outcome expected =
                Spreadsheets.read(List.of(enrolments.getLocation().toPath())).into("week.uctp", before);

        importing(enrolments, dialog -> {
            intoExisting(dialog);
            awaitSaying(dialog, "What will change in week.uctp");
            awaitSaying(dialog, expected.summary().get(expected.summary().size() - 1));
            press(dialog, "Finish");
        });

        assertEquals("""
                // Not saved yet.
                // The rooms are mine.
                room A seats 9
                course X
                course Y
                student s1 takes Y
                student s3 takes X
                """, document(editor).get());
        run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(before, document(editor).get());
    }

    @Test
    void changesNothingIfTheTextIsNoLongerTheOneThatWasShown() throws Exception {
        ITextEditor editor = workbench.open("week.uctp", PROBLEM);

        importing(workbench.file("new.csv", "Student,Course\ns1,Y\n"), dialog -> {
            intoExisting(dialog);
            await(button(dialog, "Finish")::isEnabled);
            document(editor).set("course Y\n");
            press(dialog, "Finish");
            awaitSaying(dialog, "Nothing was changed");
            press(dialog, "Cancel");
        });

        assertEquals("course Y\n", document(editor).get());
    }

    private static void importing(IFile file, Consumer<Shell> user) throws Exception {
        Workbench.select(file);
        Answering.dialog(TITLE, () -> run(IMPORT), user);
    }

    private static void intoExisting(Shell dialog) {
        Button existing = button(dialog, "Replace the enrolments of this problem, and leave the rest of it as it is:");
        existing.setSelection(true);
        send(existing, SWT.Selection, event -> {});
        press(dialog, "Next >");
    }

    private static void finishNew(Shell dialog) {
        press(dialog, "Next >");
        press(dialog, "Finish");
    }

    private static void read(Shell dialog, int column, String meaning) {
        columns(dialog).setSelection(column);
        send(columns(dialog), SWT.Selection, event -> {});
        choose(controls(dialog, Combo.class).get(2), meaning);
    }

    private static void choose(Combo combo, String item) {
        assertTrue(combo.isEnabled());
        combo.select(combo.indexOf(item));
        send(combo, SWT.Selection, event -> {});
    }

    private static Table tables(Shell dialog) {
        return controls(dialog, Table.class).get(1);
    }

    private static Table columns(Shell dialog) {
        return controls(dialog, Table.class).get(2);
    }

    private static List<String> rows(Table table) {
        return Arrays.stream(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .collect(Collectors.joining(" | ")))
                .toList();
    }

    private Problem made(String name) throws CoreException {
        return Document.parse(workbench.project().getFile(name).readString())
                .problem()
                .orElseThrow();
    }
}
