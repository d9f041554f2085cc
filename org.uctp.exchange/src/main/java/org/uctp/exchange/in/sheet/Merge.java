package org.uctp.exchange.in.sheet;

/**
 * A cell that is merged down over several rows.
 *
 * @param column from 0
 * @param firstRow the row that holds its text, from 1
 */
record Merge(int column, int firstRow, int lastRow) {}
