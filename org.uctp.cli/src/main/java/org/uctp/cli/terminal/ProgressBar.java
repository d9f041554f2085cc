package org.uctp.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Supplier;

/** One line that is redrawn in place on a terminal, and absent anywhere else. Any thread may use it. */
public final class ProgressBar implements AutoCloseable {
    private static final int CELLS = 24;
    private static final long NANOS_BETWEEN_DRAWS = Duration.ofMillis(100).toNanos();
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintWriter err;
    private final int columns;
    private String line = "";
    private long drawn;

    /** A bar on a terminal of that width; 0 stands for no terminal. */
    public ProgressBar(PrintWriter err, int columns) {
        this.err = err;
        this.columns = columns;
    }

    /** Java cannot ask whether standard error is a terminal, so the launcher passes its width. */
    public static ProgressBar on(PrintWriter err) {
        return new ProgressBar(err, Integer.getInteger("uctp.columns", 0));
    }

    /** Shows the share that is done, from 0 to 1, unless the bar was drawn a moment ago. */
    public synchronized void show(double done, Supplier<String> status) {
        long now = System.nanoTime();
        if (columns == 0 || (!line.isEmpty() && now - drawn < NANOS_BETWEEN_DRAWS)) {
            return;
        }
        drawn = now;
        double share = Math.max(0, Math.min(1, done));
        int filled = (int) (share * CELLS);
        String whole = "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (share * 100) + "%  "
                + status.get();
        // A line that wraps could not be cleared.
        line = whole.substring(0, Math.min(whole.length(), columns - 1));
        err.print(CLEAR_LINE + line);
        err.flush();
    }

    /** Prints a line that stays, above the bar. */
    public synchronized void println(String text) {
        err.println((line.isEmpty() ? "" : CLEAR_LINE) + text);
        err.print(line);
        err.flush();
    }

    @Override
    public synchronized void close() {
        if (!line.isEmpty()) {
            line = "";
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
