package org.uctp.exchange.in.sheet;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;

/** Gathers the cells of each row from the parser. Space around a cell counts only inside quotes. */
final class CsvCells extends CsvCallbackHandler<Row> {
    private String[] cells = new String[16];
    private int count;
    private int rows;

    CsvCells(int rowsBefore) {
        rows = rowsBefore;
    }

    @Override
    protected void beginRecord(long line) {
        count = 0;
    }

    @Override
    protected void addField(char[] text, int start, int length, boolean quoted) {
        if (count == cells.length) {
            cells = Arrays.copyOf(cells, 2 * count);
        }
        int first = start;
        int end = start + length;
        while (!quoted && first < end && isSpace(text[first])) {
            first++;
        }
        while (!quoted && first < end && isSpace(text[end - 1])) {
            end--;
        }
        cells[count++] = first == end ? "" : new String(text, first, end - first);
    }

    private static boolean isSpace(char c) {
        return (c <= ' ' || c > '~') && Character.isWhitespace(c);
    }

    @Override
    protected Row buildRecord() {
        return Row.of(++rows, cells, count);
    }

    @Override
    protected int getFieldCount() {
        return count;
    }

    /** An empty line is a row too, so that rows have the numbers that a spreadsheet shows. */
    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected void setEmpty() {}

    @Override
    protected void setComment(char[] text, int start, int length) {
        throw new IllegalStateException("CSV has no comments");
    }
}
