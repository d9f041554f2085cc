package org.uctp.exchange.in.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;

/**
 * {@linkplain Skim Skims} the rows of a sheet's XML for as long as they are spelt as spreadsheet programs spell them:
 * {@code <row r="2"><c r="A2" s="1" t="s"><v>7</v></c></row>}.
 */
final class SheetSkimmer {
    private static final int END = Skim.PIECE - Skim.MARGIN;
    private static final String DATA = "<sheetData>";
    private static final String ROW = "<row r=\"";
    private static final String CELL = "<c r=\"";
    private static final int MOST_DIGITS = 8;

    private final byte[] piece = new byte[Skim.PIECE];
    private final WorkbookCells values;
    private final Skim skim;
    private int at;
    private int lastRow;

    /** The skimmed cell of the current row. */
    private String cell;

    SheetSkimmer(WorkbookCells values, Skim skim) {
        this.values = values;
        this.skim = skim;
    }

    /** Skims what it can, and returns the XML without those rows. */
    InputStream skim(InputStream xml) throws IOException {
        int size = xml.readNBytes(piece, 0, piece.length);
        String start = new String(piece, 0, size, ISO_8859_1);
        int rows = start.indexOf(DATA) + DATA.length();
        if (rows >= DATA.length() && start.lastIndexOf("<!", rows) < 0) {
            for (int done; size == piece.length && (done = skimPiece(rows) - rows) > 0; ) {
                System.arraycopy(piece, rows + done, piece, rows, size - rows - done);
                size += xml.readNBytes(piece, size - done, done) - done;
            }
        }
        return new SequenceInputStream(new ByteArrayInputStream(piece, 0, size), xml);
    }

    /** The number of the last row that it has skimmed, or 0. */
    int lastRow() {
        return lastRow;
    }

    private int skimPiece(int start) throws IOException {
        int done = start;
        at = start;
        for (int row = row(); row > lastRow && skim.glance().settles(row, CellText.clean(cell)); row = row()) {
            lastRow = row;
            done = at;
        }
        return done;
    }

    /** Passes a row, and returns its number; 0 if it cannot be skimmed. */
    private int row() throws IOException {
        cell = "";
        goTo('<');
        if (!passes(ROW)) {
            return 0;
        }
        int number = 0;
        for (int last = at + MOST_DIGITS; at < last && piece[at] >= '0' && piece[at] <= '9'; at++) {
            number = 10 * number + piece[at] - '0';
        }
        goTo('<');
        if (piece[at - 2] == '/' && piece[at - 1] == '>') {
            return at < END ? number : 0;
        }
        while (passes(CELL)) {
            int column = column();
            if (column >= skim.width() || !(column == skim.column() ? takeCell() : passCell())) {
                return 0;
            }
        }
        return passes("</row>") ? number : 0;
    }

    private int column() {
        int column = 0;
        for (; column <= Sheet.MOST_COLUMNS && piece[at] > '9'; at++) {
            column = 26 * column + (piece[at] & 0x1F); // A letter's place in the alphabet, in either case.
        }
        return column - 1;
    }

    /** Goes on to the next cell or the row's end, unless a comment or a text in several fonts comes first. */
    private boolean passCell() {
        for (goTo('<'); at < END; goTo('<')) {
            byte first = piece[at + 1];
            if (first == 'c' || (first == '/' && piece[at + 2] == 'r')) {
                return true;
            }
            if (first == 'r' || first == '!' || first == '?') {
                return false;
            }
            at++;
        }
        return false;
    }

    private boolean takeCell() throws IOException {
        goTo('"');
        String style = passes("\" s=\"") ? textUpTo('"') : "";
        String type = passes("\" t=\"") ? textUpTo('"') : "n";
        style = passes("\" s=\"") ? textUpTo('"') : style;
        boolean isInline = passes("\"><is><t>") || passes("\"><is><t xml:space=\"preserve\">");
        if (!isInline && !passes("\"><v>")) {
            cell = "";
            return passes("\"/>") || passes("\" />") || passes("\"></c>");
        }
        String saved = textUpTo('<');
        if (!passes(isInline ? "</t></is></c>" : "</v></c>")) {
            return false;
        }
        cell = saved.isEmpty() ? "" : values.text(type, style, saved);
        return true;
    }

    private String textUpTo(char end) throws IOException {
        int start = at;
        goTo(end);
        return at < END ? XmlText.of(piece, start, at) : "";
    }

    private void goTo(char sign) {
        int next = at;
        while (next < END && piece[next] != sign) {
            next++;
        }
        at = next;
    }

    private boolean passes(String ascii) {
        if (at >= END) {
            return false;
        }
        for (int i = 0; i < ascii.length(); i++) {
            if (piece[at + i] != ascii.charAt(i)) {
                return false;
            }
        }
        at += ascii.length();
        return true;
    }
}
