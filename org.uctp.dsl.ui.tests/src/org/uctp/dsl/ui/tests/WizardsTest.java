package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.TimetableScreen.button;
import static org.uctp.dsl.ui.tests.TimetableScreen.press;
import static org.uctp.dsl.ui.tests.Workbench.assertSays;
import static org.uctp.dsl.ui.tests.Workbench.controls;
import static org.uctp.dsl.ui.tests.Workbench.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.ProblemFiles;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.ui.workbench.Examples;

class WizardsTest {
    /** Two courses, a room of 5 seats with the one feature, and a student who takes both courses. */
    private static final String TIM = "2 1 1 1\n5\n1\n1\n1\n0\n1\n";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void makesASoundTimetableEvenInAnEmptyWorkspace() throws Exception {
        workbench.project().delete(true, null);

        Answering.dialog(
                "New Timetable",
                () -> Workbench.openWizard(
                        PlatformUI.getWorkbench().getNewWizardRegistry(), "org.uctp.dsl.ui.newTimetable"),
                dialog -> {
                    fields(dialog).get(1).setText("Spring");
                    press(dialog, "Finish");
                });

        IFile file = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject("Timetables")
                .getFile("Spring.uctp");
        Document made = Document.parse(file.readString());
        assertEquals(List.of(), made.findings());
        assertEquals("Spring", made.problem().orElseThrow().title());
        assertEquals("Spring.uctp", page().getActiveEditor().getTitle());
    }

    @Test
    void keepsNewProblemsOutOfTheExamples(@TempDir Path folder) throws Exception {
        workbench.project().delete(true, null);
        Files.writeString(folder.resolve("tiny.uctp"), "room A seats 1");
        Files.writeString(folder.resolve("small.tim"), TIM);
        IProject examples = Examples.install(folder).orElseThrow().getProject();

        importSelected(examples.getFile("small.tim"), dialog -> press(dialog, "Finish"));

        assertEquals(
                "/Timetables/small.uctp",
                page().getActiveEditor()
                        .getEditorInput()
                        .getAdapter(IFile.class)
                        .getFullPath()
                        .toString());
    }

    @Test
    void importsFromTheContextMenu() throws Exception {
        importSelected(workbench.file("small.tim", TIM), dialog -> press(dialog, "Finish"));

        Document imported =
                Document.parse(workbench.project().getFile("small.uctp").readString());
        assertEquals(2, imported.names(NameKind.COURSE).size());
        assertEquals("small.uctp", page().getActiveEditor().getTitle());
    }

    @Test
    void importsAFileFromElsewhereThroughFileImport(@TempDir Path folder) throws Exception {
        Path tim = Files.writeString(folder.resolve("far.tim"), TIM);

        Answering.dialog(
                "Import",
                () -> Workbench.openWizard(
                        PlatformUI.getWorkbench().getImportWizardRegistry(), "org.uctp.dsl.ui.importTim"),
                dialog -> {
                    assertFalse(button(dialog, "Finish").isEnabled());
                    fields(dialog).get(0).setText(tim.toString());
                    press(dialog, "Finish");
                });

        assertEquals(
                ProblemFiles.importTim(tim),
                workbench.project().getFile("far.uctp").readString());
    }

    @Test
    void offersToImportATimFileThatIsOpened() throws Exception {
        IFile tim = workbench.file("small.tim", TIM);

        Answering.dialog("Import", () -> IDE.openEditor(page(), tim), dialog -> press(dialog, "Finish"));

        assertTrue(workbench.project().getFile("small.uctp").exists());
    }

    @Test
    void saysWhereAFileIsDamagedAndWritesNothing() throws Exception {
        importSelected(workbench.file("bad.tim", TIM.replace("5", "five")), dialog -> {
            press(dialog, "Finish");
            assertSays(dialog, "bad.tim:2:1: error: expected");
            press(dialog, "Cancel");
        });

        assertFalse(Files.exists(workbench.project().getLocation().toPath().resolve("bad.uctp")));
    }

    @Test
    void neverReplacesAFileNotEvenOneThatTheWorkspaceHasNotSeenYet() throws Exception {
        IFile tim = workbench.file("small.tim", TIM);
        Path mine = Files.writeString(tim.getLocation().toPath().resolveSibling("small.uctp"), "// mine");

        importSelected(tim, dialog -> {
            assertSays(dialog, "already exists");
            assertFalse(button(dialog, "Finish").isEnabled());
            press(dialog, "Cancel");
        });

        assertEquals("// mine", Files.readString(mine));
    }

    private static void importSelected(IFile tim, Consumer<Shell> user) throws Exception {
        Workbench.select(tim);
        Answering.dialog("Import", () -> Workbench.run("org.uctp.dsl.ui.import"), user);
    }

    private static List<Text> fields(Shell dialog) {
        return controls(dialog, Text.class).stream().filter(Text::getEditable).toList();
    }
}
