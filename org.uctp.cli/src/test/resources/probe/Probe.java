package org.uctp.probe;

import java.io.File;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/** Stands in for the user of an installed workbench: opens a problem, picks Solve, and quits once it is saved. */
public final class Probe implements IStartup {
    private final IWorkbench workbench = PlatformUI.getWorkbench();
    private final String problem = System.getenv("PROBE_PROBLEM");

    @Override
    public void earlyStartup() {
        workbench.getDisplay().asyncExec(() -> {
            try {
                solve();
                quitWhenSaved();
            } catch (Exception | LinkageError failure) {
                failure.printStackTrace();
                Runtime.getRuntime().halt(1);
            }
        });
    }

    private void solve() throws Exception {
        IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
        page.getWorkbenchWindow().getShell().forceActive();
        IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().fromLocalFile(new File(problem)));
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand("org.uctp.dsl.ui.solve", null);
    }

    private void quitWhenSaved() {
        if (new File(problem.replaceAll("uctp$", "timetable")).exists()) {
            workbench.close();
        } else {
            workbench.getDisplay().timerExec(100, this::quitWhenSaved);
        }
    }
}
