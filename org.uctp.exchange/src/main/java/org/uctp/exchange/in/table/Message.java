package org.uctp.exchange.in.table;

import java.util.Locale;
import org.uctp.dsl.document.Finding.Severity;

/**
 * Something that is wrong with a table, or doubtful.
 *
 * @param severity how bad it is; after an error there is no result
 * @param source the {@linkplain Table#name() table's name}, or a file's
 * @param row from 1; 0 if it is about the whole source
 * @param column from 1
 * @param text what is wrong, and what to do
 */
public record Message(Severity severity, String source, int row, int column, String text) {
    /** The message as in {@code rooms.csv:7:2: error: text}. */
    public String describe() {
        return source + (row == 0 ? "" : ":" + row + ":" + column) + ": "
                + severity.name().toLowerCase(Locale.ROOT) + ": " + text;
    }
}
