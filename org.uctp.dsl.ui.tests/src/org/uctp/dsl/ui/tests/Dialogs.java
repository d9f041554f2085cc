package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.controls;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Works a modal dialog, which keeps the test that opened it waiting. */
final class Dialogs {
    private Dialogs() {}

    /** Opens a dialog, lets the user work it, and cancels it if it is still open then. */
    static void work(String title, Executable opening, ThrowingConsumer<Shell> user) throws Throwable {
        CompletableFuture<Optional<Throwable>> failure = new CompletableFuture<>();
        Display display = Display.getCurrent();
        display.timerExec(10, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = Arrays.stream(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst();
                if (dialog.isPresent()) {
                    failure.complete(attempt(user, dialog.get()));
                } else if (!failure.isDone()) {
                    display.timerExec(10, this);
                }
            }
        });
        try {
            opening.execute();
            await(failure::isDone);
        } finally {
            failure.complete(Optional.empty());
        }
        if (failure.get().isPresent()) {
            throw failure.get().get();
        }
    }

    private static Optional<Throwable> attempt(ThrowingConsumer<Shell> user, Shell dialog) {
        try {
            user.accept(dialog);
            return Optional.empty();
        } catch (Throwable failure) {
            return Optional.of(failure);
        } finally {
            if (!dialog.isDisposed()) {
                dialog.close();
            }
        }
    }

    static Button button(Shell dialog, String label) {
        return controls(dialog, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
    }

    static void press(Shell dialog, String label) {
        Button button = button(dialog, label);
        assertTrue(button.isEnabled(), label);
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Asserts that a label or a field of the dialog has this in it. */
    static void assertSays(Shell dialog, String part) {
        String all = Stream.concat(
                        controls(dialog, Label.class).stream().map(Label::getText),
                        controls(dialog, Text.class).stream().map(Text::getText))
                .collect(Collectors.joining("\n"));
        assertTrue(all.contains(part), all);
    }
}
