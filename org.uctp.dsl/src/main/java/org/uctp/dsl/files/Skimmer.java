package org.uctp.dsl.files;

import java.io.IOException;
import java.io.Reader;
import org.uctp.dsl.syntax.NameSyntax;

/**
 * Steps through the words, quoted names, commas and plus signs of a text that may not fit in memory. It keeps only the
 * start of the last one, and makes no object for it unless asked.
 */
final class Skimmer {
    /** A place in the text, from 1. */
    record Place(int line, int column) {}

    private static final int END = -1;
    /** Longer than any keyword. */
    private static final int KEPT = 16;

    private final Reader text;
    private final char[] piece = new char[1 << 15];
    private int filled;
    private int next;

    /** The character that comes next, and where it stands. */
    private int ahead;

    private int line = 1;
    private int column;

    private final char[] kept = new char[KEPT];
    private int length;
    private int startLine;
    private int startColumn;

    Skimmer(Reader text) throws IOException {
        this.text = text;
        step();
    }

    /** Moves to the next token, and says whether there is one. */
    boolean advance() throws IOException {
        length = 0;
        while (ahead != END && length == 0) {
            startLine = line;
            startColumn = column;
            if (isWordPart(ahead)) {
                word();
            } else if (ahead == '"') {
                quoted();
            } else if (ahead == '/') {
                comment();
            } else {
                if (ahead == ',' || ahead == '+') {
                    kept[length++] = (char) ahead;
                }
                step();
            }
        }
        return length > 0;
    }

    /** Whether the token joins two items of a list. */
    boolean isSeparator() {
        return length == 1 && (kept[0] == ',' || kept[0] == '+');
    }

    /** The start of the token; of a quoted name, only the quote. */
    String token() {
        return new String(kept, 0, length);
    }

    Place place() {
        return new Place(startLine, startColumn);
    }

    private void word() throws IOException {
        while (isWordPart(ahead)) {
            if (length < KEPT) {
                kept[length++] = (char) ahead;
            }
            step();
        }
    }

    private void quoted() throws IOException {
        kept[length++] = '"';
        step();
        while (ahead != '"' && !atLineEnd()) {
            boolean escapes = ahead == '\\';
            step();
            if (escapes && !atLineEnd()) {
                step();
            }
        }
        step();
    }

    private void comment() throws IOException {
        step();
        if (ahead == '/') {
            while (!atLineEnd()) {
                step();
            }
        } else if (ahead == '*') {
            step();
            for (int before = 0; ahead != END && !(before == '*' && ahead == '/'); step()) {
                before = ahead;
            }
            step();
        }
    }

    private boolean atLineEnd() {
        return ahead == '\n' || ahead == '\r' || ahead == END;
    }

    /** A clock time is one word here, and half a character counts as a letter. */
    private static boolean isWordPart(int c) {
        return c > ',' && (NameSyntax.isWordPart(c) || c == ':' || Character.isSurrogate((char) c));
    }

    private void step() throws IOException {
        if (next == filled) {
            filled = Math.max(0, text.read(piece));
            next = 0;
        }
        int c = next < filled ? piece[next++] : END;
        if (ahead == '\n' || (ahead == '\r' && c != '\n')) {
            line++;
            column = 0;
        }
        column += Character.isLowSurrogate((char) c) ? 0 : 1;
        ahead = c;
    }
}
