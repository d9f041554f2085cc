package org.uctp.dsl.document;

import java.util.Locale;

/**
 * Something that is wrong with a file, or doubtful.
 *
 * @param severity how bad it is
 * @param code its kind: one of {@link Codes}
 * @param impossibility whether the text is well-formed, but proves that no timetable exists
 * @param span the text that it is about
 * @param line where that starts, from 1
 * @param column where that starts, in characters from 1
 * @param message what is wrong, and what to do
 */
public record Finding(
        Severity severity, String code, boolean impossibility, Span span, int line, int column, String message) {
    /** How bad a finding is. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** Whether it keeps the text from being a problem at all. */
    public boolean blocks() {
        return severity == Severity.ERROR && !impossibility;
    }

    /** The finding as in {@code file:line:column: error: message}. */
    public String describe(String fileName) {
        return fileName + ":" + line + ":" + column + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
