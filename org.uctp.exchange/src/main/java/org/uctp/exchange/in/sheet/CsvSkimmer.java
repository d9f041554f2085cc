package org.uctp.exchange.in.sheet;

import java.io.CharArrayReader;
import java.io.IOException;
import java.io.Reader;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.SequenceReader;

/** {@linkplain Skim Skims} the rows of a text for as long as they keep strictly to RFC 4180. */
final class CsvSkimmer {
    private static final int END = Skim.PIECE - Skim.MARGIN;

    private final char[] piece = new char[Skim.PIECE];
    private final char separator;
    private final Skim skim;
    private int rows;

    /** The skimmed cell of the current row, and its text as it is saved. */
    private String cell = "";

    private String typed = "";

    CsvSkimmer(char separator, Skim skim) {
        this.separator = separator;
        this.skim = skim;
    }

    /** Skims what it can, and returns the rest of the text. */
    Reader skim(Reader text) throws IOException {
        int size = IOUtils.read(text, piece);
        for (int done; size == piece.length && (done = skimPiece()) > 0; ) {
            System.arraycopy(piece, done, piece, 0, size - done);
            size += IOUtils.read(text, piece, size - done, done) - done;
        }
        return new SequenceReader(new CharArrayReader(piece, 0, size), text);
    }

    /** How many rows it has skimmed. */
    int rows() {
        return rows;
    }

    private int skimPiece() {
        int done = 0;
        for (int next = row(done); next >= 0 && skim.glance().settles(rows + 1, cell); next = row(done)) {
            rows++;
            done = next;
        }
        return done;
    }

    /** Where the next row starts; -1 if this one cannot be skimmed. */
    private int row(int start) {
        int column = 0;
        int at = start - 1;
        do {
            int first = at + 1;
            at = piece[first] == '"' ? afterQuoted(first) : afterBare(first);
            if (at >= END || column == skim.width()) {
                return -1;
            }
            if (column++ == skim.column()) {
                take(first, at);
            }
        } while (piece[at] == separator);
        if (column <= skim.column()) {
            take(at, at);
        }
        return switch (piece[at]) {
            case '\n' -> at + 1;
            case '\r' -> piece[at + 1] == '\n' ? at + 2 : at + 1;
            default -> -1;
        };
    }

    private int afterBare(int start) {
        int at = start;
        while (at < END && piece[at] != separator && (piece[at] > '"' || !isSpecial(piece[at]))) {
            at++;
        }
        return at;
    }

    private static boolean isSpecial(char c) {
        return c == '\n' || c == '\r' || c == '"';
    }

    private int afterQuoted(int opening) {
        int at = opening;
        do {
            at++;
            while (at < END && piece[at] != '"') {
                at++;
            }
            at++;
        } while (at < END && piece[at] == '"');
        return at;
    }

    private void take(int start, int end) {
        if (!repeats(start, end)) {
            typed = new String(piece, start, end - start);
            cell = CellText.clean(
                    typed.startsWith("\"")
                            ? typed.substring(1, typed.length() - 1).replace("\"\"", "\"")
                            : typed);
        }
    }

    /** A student's rows mostly follow each other. */
    private boolean repeats(int start, int end) {
        int same = end - start;
        if (same != typed.length()) {
            return false;
        }
        while (same > 0 && piece[start + same - 1] == typed.charAt(same - 1)) {
            same--;
        }
        return same == 0;
    }
}
