package org.uctp.dsl.ui.solving;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.uctp.dsl.ui.runs.Attention;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.WorkspaceFiles;

/** Shows a timetable from a spreadsheet or any other file, which need not say what problem it is for. */
public final class OpenTimetableHandler extends AbstractHandler {
    private static final String TITLE = "Open Timetable";
    private static final String SELECTED = "org.uctp.dsl.ui.openAsTimetable";

    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        Shell shell = page.getWorkbenchWindow().getShell();
        IStructuredSelection selection = HandlerUtil.getCurrentStructuredSelection(event);
        Optional<ProblemSource> current = Attention.problem(page, selection).map(History::source);
        Optional<Path> file = SELECTED.equals(event.getCommand().getId())
                ? WorkspaceFiles.selected(selection).stream().findFirst()
                : browse(shell, current);
        file.ifPresent(timetable -> choose(shell, timetable, current)
                .ifPresent(problem -> Showing.open(page, Runs.of(problem), timetable)));
        return null;
    }

    private static Optional<Path> browse(Shell shell, Optional<ProblemSource> current) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(TITLE);
        dialog.setFilterNames(new String[] {"Timetables (*.timetable, *.csv, *.xlsx, *.sln)", "All files"});
        dialog.setFilterExtensions(new String[] {"*.timetable;*.csv;*.CSV;*.xlsx;*.XLSX;*.sln", "*"});
        current.ifPresent(
                problem -> dialog.setFilterPath(problem.path().getParent().toString()));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Asks only if it could be either the problem at hand or one that lies beside the timetable. */
    private static Optional<ProblemSource> choose(Shell shell, Path timetable, Optional<ProblemSource> current) {
        List<ProblemSource> candidates = Stream.concat(
                        current.stream(),
                        ProblemSource.inWorkspace().stream()
                                .filter(problem -> problem.path().getParent().equals(timetable.getParent())))
                .distinct()
                .toList();
        if (candidates.isEmpty()) {
            MessageDialog.openInformation(
                    shell, TITLE, "Open the .uctp file that this timetable is for, then try again.");
        }
        if (candidates.size() <= 1) {
            return candidates.stream().findFirst();
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell, LabelProvider.createTextProvider(problem -> ((ProblemSource) problem).label()));
        dialog.setTitle(TITLE);
        dialog.setMessage(Words.literal("Which problem is " + timetable.getFileName() + " a timetable of?"));
        dialog.setElements(candidates.toArray());
        dialog.setInitialSelections(candidates.get(0));
        dialog.setSize(50, 8);
        return dialog.open() == Window.OK ? Optional.of((ProblemSource) dialog.getFirstResult()) : Optional.empty();
    }
}
