package org.uctp.solver.tim;

/** Says where a text departs from its format, and what was expected there. */
public final class FormatException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    FormatException(int line, int column, String message) {
        super(message);
        this.line = line;
        this.column = column;
    }

    /** The line, from 1. */
    public int line() {
        return line;
    }

    /** The column, from 1. */
    public int column() {
        return column;
    }
}
