package org.uctp.cli.terminal;

import java.nio.file.Path;

/** Ends a command with {@link Exit#REFUSED}. Its message is all that the user sees. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super("uctp: error: " + message);
    }

    public Refusal(Path file, String message) {
        super(file + ": error: " + message);
    }

    public Refusal(Path file, long line, String message) {
        super(file + ":" + line + ":1: error: " + message);
    }
}
