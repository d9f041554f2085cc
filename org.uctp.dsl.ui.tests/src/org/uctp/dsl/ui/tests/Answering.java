package org.uctp.dsl.ui.tests;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Answers a modal dialog, which would otherwise hold up the test that opens it. */
final class Answering {
    private Answering() {}

    /** Something that opens a dialog, at once or soon. */
    interface Opener {
        void run() throws Exception;
    }

    /** Runs the opener, and the answer once the dialog of this title is up. Fails if it never is. */
    static void dialog(String title, Opener opener, Consumer<Shell> answer) throws Exception {
        CompletableFuture<Void> answered = new CompletableFuture<>();
        poll(title, answer, answered);
        try {
            opener.run();
            Workbench.await(answered::isDone);
            answered.get();
        } finally {
            answered.cancel(false);
        }
    }

    private static void poll(String title, Consumer<Shell> answer, CompletableFuture<Void> answered) {
        Display display = Display.getCurrent();
        display.timerExec(10, () -> Arrays.stream(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                .findFirst()
                .ifPresentOrElse(shell -> answer(shell, answer, answered), () -> {
                    if (!answered.isDone()) {
                        poll(title, answer, answered);
                    }
                }));
    }

    private static void answer(Shell shell, Consumer<Shell> answer, CompletableFuture<Void> answered) {
        try {
            answer.accept(shell);
            answered.complete(null);
        } catch (RuntimeException | AssertionError e) {
            answered.completeExceptionally(e);
            shell.close();
        }
    }
}
