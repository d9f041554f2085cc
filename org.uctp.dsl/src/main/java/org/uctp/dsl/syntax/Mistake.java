package org.uctp.dsl.syntax;

import java.util.List;

/**
 * A syntax error.
 *
 * @param offset where the faulty text starts
 * @param end the offset just after it
 * @param message what is wrong, and what to do
 * @param repairs the likely ways to mend it, best first
 */
public record Mistake(int offset, int end, String message, List<Repair> repairs) {
    /** One way to mend a mistake: this text in place of that from {@code offset} to {@code end}. */
    public record Repair(String label, int offset, int end, String text) {}

    static Mistake at(Token token, String message, Repair... repairs) {
        return new Mistake(token.offset(), token.end(), message, List.of(repairs));
    }

    /** A mistake that is mended by another spelling of the same stretch. */
    static Mistake respelling(int offset, int end, String message, String spelling) {
        return new Mistake(offset, end, message, List.of(new Repair("Change to " + spelling, offset, end, spelling)));
    }
}
