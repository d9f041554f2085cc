package org.uctp.dsl.ui.runs;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.PlatformUI;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.WorkspaceFiles;
import org.uctp.solver.model.Timetable;

/** Writes timetables to their files, and sees to it that no change by hand is lost unasked. */
public final class Saving {
    private static final int SAVE = 0;
    private static final int DISCARD = 1;

    private Saving() {}

    /** Writes a timetable, keeping the one it replaces as a backup. Returns what went wrong, if anything did. */
    public static Optional<Trouble> write(Timetable timetable, ProblemSource source, Path file) {
        try {
            TimetableFiles.writeKeepingBackup(timetable, source.path(), file);
            WorkspaceFiles.refreshAround(file);
            return Optional.empty();
        } catch (BadFileException e) {
            return Optional.of(Trouble.of("The timetable is not saved. " + e.getMessage()));
        }
    }

    /** Saves the timetable shown, and returns whether that worked. The UI stays alive meanwhile. */
    public static boolean save(History history) {
        Run run = history.shown().orElseThrow();
        Path file = history.file();
        Optional<Trouble> trouble = BusyIndicator.compute(() -> write(run.timetable(), history.source(), file))
                .join();
        if (trouble.isEmpty()) {
            history.markSaved(run);
        } else {
            history.setTrouble(trouble);
        }
        return trouble.isEmpty();
    }

    /** Asks what to do with unsaved changes by hand, and returns whether another timetable may take their place. */
    public static boolean mayReplace(History history) {
        if (!history.isDirty() || !history.shown().orElseThrow().byHand()) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                "Save Timetable",
                "The timetable of " + Words.literal(history.source().name())
                        + " has changes by hand that are not saved. Save them before it is replaced?",
                SWT.SHEET,
                "&Save",
                "Do&n't Save",
                IDialogConstants.CANCEL_LABEL);
        return answer == SAVE ? save(history) : answer == DISCARD;
    }
}
