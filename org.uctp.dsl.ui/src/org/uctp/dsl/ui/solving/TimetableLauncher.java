package org.uctp.dsl.ui.solving;

import java.nio.file.Path;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.ProblemSource;

/** Opens a {@code .timetable} file in the Timetable view. */
public final class TimetableLauncher implements IEditorLauncher {
    @Override
    public void open(IPath location) {
        Path file = location.toPath();
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        Background.compute(
                "Opening " + file.getFileName(),
                () -> new ProblemSource(TimetableFiles.problemOf(file)),
                source -> Showing.open(window.getActivePage(), Runs.of(source), file),
                message -> MessageDialog.openError(window.getShell(), "Open Timetable", Words.literal(message)));
    }
}
