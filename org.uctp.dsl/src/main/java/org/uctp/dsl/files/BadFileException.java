package org.uctp.dsl.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.uctp.solver.tim.FormatException;

/** A file cannot be read or written. The message is whole, as in {@code file:line:column: error: what is wrong}. */
public final class BadFileException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;
    private final String fault;

    /** For a fault of the file as a whole. */
    public BadFileException(Path file, String message) {
        super(file + ": error: " + message);
        line = 0;
        column = 0;
        fault = message;
    }

    /** For a fault at a place, counted from 1. */
    public BadFileException(String file, int line, int column, String message) {
        super(file + ":" + line + ":" + column + ": error: " + message);
        this.line = line;
        this.column = column;
        fault = message;
    }

    BadFileException(Path file, FormatException fault) {
        this(file.toString(), fault.line(), fault.column(), fault.getMessage());
    }

    /** For a refusal by the system, as in {@code cannot read it: permission is denied}. */
    public BadFileException(Path file, String failedTo, IOException cause) {
        this(file, failedTo, cause, "");
    }

    BadFileException(Path file, String failedTo, IOException cause, String advice) {
        this(file, "cannot " + failedTo + " it: " + reason(cause) + advice);
        initCause(cause);
    }

    /** The fault's line, from 1; 0 for a fault of the file as a whole. */
    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    /** The message without its file and place. */
    public String fault() {
        return fault;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "the system refused").toLowerCase(Locale.ROOT);
    }
}
