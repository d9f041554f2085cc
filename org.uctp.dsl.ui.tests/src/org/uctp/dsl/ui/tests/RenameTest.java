package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.TimetableScreen.button;
import static org.uctp.dsl.ui.tests.TimetableScreen.press;
import static org.uctp.dsl.ui.tests.Workbench.assertSays;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.controls;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.dsl.files.TimetableText;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

class RenameTest {
    private static final String BEFORE = "room R seats 9\ncourse A\ncourse C after A\nstudent s takes A\n";
    private static final String AFTER = BEFORE.replace("A", "\"B 2\"");

    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void renamesInOneUndoStepAndLeavesTheFileUnsaved() throws Exception {
        EditorScreen screen = new EditorScreen(workbench.open("a.uctp", BEFORE));

        rename(screen, dialog -> {
            enter(dialog, "C");
            assertSays(dialog, "There is already a course C, in line 3.");
            assertFalse(button(dialog, "OK").isEnabled());
            enter(dialog, "B 2");
            press(dialog, "OK");
        });

        await(AFTER, screen::text);
        assertTrue(screen.editor().isDirty());
        screen.perform(ITextOperationTarget.UNDO);
        assertEquals(BEFORE, screen.text());
    }

    @Test
    void savedTimetablesFollowTheRenameItsUndoAndItsRedo(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a.uctp"), BEFORE);
        Path saved = Files.writeString(TimetableFiles.besides(file), timetable(BEFORE));
        EditorScreen screen = new EditorScreen(Workbench.open(file));

        rename(screen, dialog -> {
            assertSays(dialog, "a.timetable");
            enter(dialog, "B 2");
            press(dialog, "OK");
        });
        await(timetable(AFTER), () -> Files.readString(saved));
        assertEquals(AFTER, Files.readString(file));

        screen.perform(ITextOperationTarget.UNDO);
        await(timetable(BEFORE), () -> Files.readString(saved));
        assertEquals(BEFORE, Files.readString(file));

        screen.perform(ITextOperationTarget.REDO);
        await(timetable(AFTER), () -> Files.readString(saved));
        assertEquals(AFTER, Files.readString(file));
    }

    @Test
    void saysWhyANameCannotBeChanged() throws Exception {
        EditorScreen screen = new EditorScreen(workbench.open("a.uctp", "student s takes A"));

        rename(screen, dialog -> {
            assertSays(dialog, "There is no declaration of course A to rename.");
            press(dialog, "OK");
        });
    }

    private static void rename(EditorScreen screen, Consumer<Shell> user) throws Exception {
        screen.clickAfter("takes A");
        Answering.dialog("Rename", () -> Workbench.run("org.uctp.dsl.ui.rename"), user);
    }

    private static void enter(Shell dialog, String name) {
        controls(dialog, Text.class).get(0).setText(name);
    }

    private static String timetable(String text) {
        Problem problem = Document.parse(text).problem().orElseThrow();
        return TimetableText.print(
                Timetable.of(problem, meeting -> Optional.of(new Placement(meeting.index(), problem.room("R")))),
                "a.uctp");
    }
}
