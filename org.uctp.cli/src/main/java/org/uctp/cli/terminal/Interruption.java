package org.uctp.cli.terminal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/**
 * Turns Ctrl-C, a plain {@code kill} or a closed terminal into a request to stop. The JVM answers these by running its
 * shutdown hooks; ours stops the search, waits until the command has saved its result, and exits with its code.
 */
public final class Interruption {
    /** Past this, a command that cannot finish, say because nobody reads its output, is given up. */
    private static final int PATIENCE_SECONDS = 60;

    private final CompletableFuture<Integer> exit = new CompletableFuture<>();
    private volatile Runnable stop;

    /** Runs the command, and ends the process with its exit code. */
    public void runAndExit(IntSupplier command) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopAndWait, "uctp-interruption"));
        try {
            exit.complete(command.getAsInt());
        } finally {
            exit.complete(Exit.REFUSED);
        }
        System.exit(exit.join());
    }

    /** From now on an interruption runs the action, where before it ended the process at once. */
    public void stopWith(Runnable action) {
        stop = action;
    }

    private void stopAndWait() {
        if (stop != null && !exit.isDone()) {
            stop.run();
            Runtime.getRuntime()
                    .halt(exit.completeOnTimeout(Exit.UNSOUND, PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }
}
