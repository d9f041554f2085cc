package org.uctp.dsl.ui.runs;

import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.uctp.dsl.ui.workspace.ProblemSource;

/** Knows which problem the user is looking at, so that all commands agree on it. */
public final class Attention {
    /** The Timetable view's id. */
    public static final String VIEW = "org.uctp.dsl.ui.timetable";

    private Attention() {}

    /** The view's own problem, or else the selected one, the one in the editor, or the one shown last. */
    public static Optional<History> problem(IWorkbenchPage page, IStructuredSelection selection) {
        IWorkbenchPart part = page.getActivePart();
        boolean inView = part != null && VIEW.equals(part.getSite().getId());
        if (inView && Runs.active().isPresent()) {
            return Runs.active();
        }
        Optional<ProblemSource> selected =
                part instanceof IEditorPart ? Optional.empty() : ProblemSource.of(selection.getFirstElement());
        return selected.or(() -> Optional.ofNullable(page.getActiveEditor())
                        .flatMap(editor -> ProblemSource.of(editor.getEditorInput())))
                .map(Runs::of)
                .or(Runs::active);
    }
}
