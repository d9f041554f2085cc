package org.uctp.solver.diagnosis;

/**
 * A part of a problem that an impossibility is about.
 *
 * @param type which of the problem's lists holds it
 * @param index its position there
 */
public record Subject(Type type, int index) {
    /** The problem's lists. */
    public enum Type {
        /** {@code Problem.courses()}. */
        COURSE,
        /** {@code Problem.rooms()}. */
        ROOM,
        /** {@code Problem.attendees()}. */
        ATTENDEE,
        /** {@code Problem.pins()}. */
        PIN
    }
}
