package org.uctp.exchange.in.sheet;

/**
 * A wish to see only one column of a sheet's rows, which is several times faster than reading them. It is met from the top
 * for as long as the rows are saved in the usual way, and never for the last ones. The rest are then read whole.
 *
 * @param column from 0
 * @param width the most cells that a skimmed row may have
 */
public record Skim(int column, int width, Glance glance) {
    /** Skims no row. */
    public static final Skim NONE = new Skim(0, 0, (row, cell) -> false);

    /** How much text is looked through at once. */
    static final int PIECE = 1 << 16;

    /** A row that ends this near to a piece's end waits for the next piece, so the last rows are always read whole. */
    static final int MARGIN = 1 << 12;

    /** Looks at a cell. */
    @FunctionalInterface
    public interface Glance {
        /** Whether the row is done with. The cell is {@linkplain CellText#clean clean}, and may be empty. */
        boolean settles(int row, String cell);
    }
}
