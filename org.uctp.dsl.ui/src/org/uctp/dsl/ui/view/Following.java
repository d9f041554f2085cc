package org.uctp.dsl.ui.view;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Loading;
import org.uctp.dsl.ui.runs.Run;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.runs.Trouble;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.TextWatch;

/** Keeps the view on the problem that is being edited, and knows whether its text is still that of the run shown. */
final class Following implements IPartListener2 {
    private static final long PAUSE_MILLIS = 250;

    private final IWorkbenchPage page;
    private final Runnable changed;
    private final Job check =
            Job.createSystem("Comparing the text with the timetable", (ICoreRunnable) monitor -> check());
    private final TextWatch watch;

    /** The run that was shown when the text was last looked at. */
    private Optional<Run> checked = Optional.empty();

    private boolean textChanged;
    private boolean disposed;

    /** Starts to follow, and calls back on the UI thread when {@link #textChanged} has a new answer. */
    Following(IWorkbenchPage page, Runnable changed) {
        this.page = page;
        this.changed = changed;
        watch = new TextWatch(page, this::checkSoon);
        page.addPartListener(this);
        if (Runs.active().isEmpty()) {
            follow(page.getActiveEditor());
        }
    }

    void dispose() {
        disposed = true;
        page.removePartListener(this);
        watch.dispose();
        check.cancel();
    }

    /** Whether the text differs from the one that this run answers, as far as is known yet. */
    boolean textChanged(Run run) {
        if (isChecked(run)) {
            return textChanged;
        }
        check.schedule();
        return false;
    }

    private boolean isChecked(Run run) {
        return checked.filter(last -> last.draft().isOf(run.draft().problem())).isPresent();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow(part.getPart(false));
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow(part.getPart(false));
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        follow(page.getActiveEditor());
    }

    private static void follow(IWorkbenchPart part) {
        if (part instanceof IEditorPart editor) {
            ProblemSource.of(editor.getEditorInput()).map(Runs::of).ifPresent(history -> {
                Runs.activate(history);
                if (history.trouble().isEmpty()) {
                    Loading.resume(history);
                }
            });
        }
    }

    private void checkSoon() {
        check.cancel();
        check.schedule(PAUSE_MILLIS);
    }

    private void check() {
        List<History> deleted = Runs.all().stream()
                .filter(history -> !Files.exists(history.source().path()))
                .toList();
        Background.inUi(() -> deleted.stream()
                .filter(history -> !history.isDirty() && history.solving().isEmpty())
                .forEach(Runs::forget));
        Runs.active().ifPresent(history -> {
            Optional<Run> run = history.shown();
            Optional<String> text = textOf(history);
            boolean differs = !text.equals(run.map(shown -> shown.draft().text()));
            Background.inUi(() -> {
                if (!disposed) {
                    boolean news = run.filter(shown -> differs != (isChecked(shown) && textChanged))
                            .isPresent();
                    checked = run;
                    textChanged = differs;
                    dropMendedTrouble(history, text);
                    if (news) {
                        changed.run();
                    }
                }
            });
        });
    }

    /** The text; empty if it cannot be read, which is reported when something needs it. */
    private static Optional<String> textOf(History history) {
        try {
            return Optional.of(history.source().currentText());
        } catch (BadFileException e) {
            return Optional.empty();
        }
    }

    private static void dropMendedTrouble(History history, Optional<String> text) {
        Optional<String> faulty = history.trouble().flatMap(Trouble::place).map(Trouble.Place::text);
        if (faulty.isPresent() && !faulty.equals(text)) {
            history.setTrouble(Optional.empty());
            Loading.resume(history);
        }
    }
}
