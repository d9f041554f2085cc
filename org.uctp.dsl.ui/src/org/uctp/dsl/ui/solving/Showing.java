package org.uctp.dsl.ui.solving;

import java.nio.file.Path;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.uctp.dsl.ui.runs.Attention;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Loading;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.runs.Saving;
import org.uctp.dsl.ui.workspace.Background;

/** Brings the Timetable view forward. */
final class Showing {
    private Showing() {}

    /** Shows a history, and leaves the keyboard focus where it is. */
    static void show(IWorkbenchPage page, History history) {
        try {
            page.showView(Attention.VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            Background.log(e);
        }
        Runs.activate(history);
    }

    /** Shows the timetable in a file, unless that would replace a search, or changes that the user wants to keep. */
    static void open(IWorkbenchPage page, History history, Path file) {
        show(page, history);
        if (history.solving().isPresent()) {
            history.report(file.getFileName() + " is not shown while its problem is being solved.");
        } else if (Saving.mayReplace(history)) {
            Loading.open(history, file);
        }
    }
}
