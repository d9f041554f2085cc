package org.uctp.dsl.ui.solving;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.workspace.Background;

/** Brings the Timetable view forward. */
final class Showing {
    static final String VIEW = "org.uctp.dsl.ui.timetable";

    private Showing() {}

    /** Shows a history, and leaves the keyboard focus where it is. */
    static void show(IWorkbenchPage page, History history) {
        try {
            page.showView(VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            Background.log(e);
        }
        Runs.activate(history);
    }
}
