package org.uctp.exchange.in.table;

import org.uctp.dsl.document.Finding.Severity;
import org.uctp.dsl.document.Size;

/** A cell cannot be understood, so neither can its row. */
public final class BadCell extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Cell cell;
    private final boolean beyondLimit;

    public BadCell(Cell cell, String cause) {
        this(cell, cause, false);
    }

    /** For the cell that brings a count beyond its limit. */
    public BadCell(Cell cell, Size size, long count) {
        this(cell, size.refusal(count), true);
    }

    private BadCell(Cell cell, String cause, boolean beyondLimit) {
        super(cause, null, false, false);
        this.cell = cell;
        this.beyondLimit = beyondLimit;
    }

    Message message() {
        return new Message(Severity.ERROR, cell.source(), cell.row(), cell.column(), getMessage());
    }

    boolean isBeyondLimit() {
        return beyondLimit;
    }
}
