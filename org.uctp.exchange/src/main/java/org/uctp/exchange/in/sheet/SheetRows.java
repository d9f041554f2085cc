package org.uctp.exchange.in.sheet;

import java.io.IOException;

/**
 * Reads the rows of a sheet's XML, one at a time (ECMA-376, part 1, 18.3). Reading them with fastexcel is slower, and
 * can fill the memory before a limit is seen to be passed.
 */
final class SheetRows {
    private final Elements xml;
    private final WorkbookCells values;
    private final String[] cells = new String[Sheet.MOST_COLUMNS];
    private final StringBuilder inline = new StringBuilder();
    private boolean ended;
    private int number;

    SheetRows(Elements xml, WorkbookCells values, int rowsBefore) throws IOException {
        this.xml = xml;
        this.values = values;
        number = rowsBefore;
        ended = !xml.enterNext("sheetData"); // A chart has no data.
    }

    boolean hasNext() throws IOException {
        ended = ended || !xml.enterNext("row");
        return !ended;
    }

    /** The row that {@link #hasNext} has just found. Neither it nor its cells need say where they are. */
    Row next() throws IOException {
        number = Math.max(number + 1, Integer.parseInt(xml.attribute("r", "0")));
        int width = 0;
        int column = -1;
        while (xml.enterNext("c")) {
            column = column(xml.attribute("r", ""), column + 1);
            while (width <= column) {
                cells[width++] = "";
            }
            cells[column] = cell();
        }
        return Row.of(number, cells, width);
    }

    /** The column, from 0, of an address like {@code AB7} or of its letters. Too many letters give one beyond a sheet. */
    static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) > '9' && column <= Sheet.MOST_COLUMNS; i++) {
            column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private int column(String address, int otherwise) throws IOException {
        int column = address.isEmpty() ? otherwise : columnOf(address);
        if (column < 0 || column >= cells.length) {
            throw new IOException("row " + number + " has a cell outside the sheet");
        }
        return column;
    }

    private String cell() throws IOException {
        String type = xml.attribute("t", "n");
        String style = xml.attribute("s", "");
        boolean isFormula = false;
        String saved = null;
        while (xml.enterNext()) {
            if (xml.is("v")) {
                saved = xml.text();
            } else if (xml.is("is")) {
                inline.setLength(0);
                xml.addRichText(inline);
                saved = inline.toString();
            } else {
                isFormula |= xml.is("f");
                xml.leave();
            }
        }
        if (isFormula && !values.isCalculated(saved)) {
            return CellText.UNCALCULATED;
        }
        if (saved == null || saved.isEmpty()) {
            return "";
        }
        return values.text(type, style, saved);
    }
}
