package org.uctp.dsl.ui.solving;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.uctp.dsl.ui.runs.Attention;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Loading;
import org.uctp.dsl.ui.runs.Saving;
import org.uctp.dsl.ui.settings.Choices;
import org.uctp.dsl.ui.settings.SolveDialog;
import org.uctp.dsl.ui.settings.StoredChoices;

/** Carries out Solve, Solve… and Re-solve, on the problem that the user is looking at. */
public final class SolveHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        SolveCommand command = SolveCommand.withId(event.getCommand().getId());
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        Shell shell = page.getWorkbenchWindow().getShell();
        Optional<History> target = Attention.problem(page, HandlerUtil.getCurrentStructuredSelection(event));
        if (target.isEmpty()) {
            MessageDialog.openInformation(
                    shell, "Solve", "There is nothing to solve yet. Open or select a .uctp file first.");
            return null;
        }
        History history = target.get();
        Showing.show(page, history);
        if (history.solving().isEmpty()) {
            solve(command, history, shell);
        }
        return null;
    }

    private static void solve(SolveCommand command, History history, Shell shell) {
        Optional<Loading.Start> start = Optional.empty();
        if (command == SolveCommand.RESOLVE) {
            start = Loading.start(history);
            if (start.isEmpty()) {
                history.report("There is no timetable to revise yet. Solve the problem first.");
                return;
            }
        }
        if (command == SolveCommand.SOLVE_WITH && new SolveDialog(shell, history.source()).open() != Window.OK) {
            return;
        }
        if (start.isPresent() || Saving.mayReplace(history)) {
            Choices choices = StoredChoices.of(history.source());
            new SolveJob(history, (start.isPresent() ? choices.forRevising() : choices).toSettings(), start).begin();
        }
    }
}
