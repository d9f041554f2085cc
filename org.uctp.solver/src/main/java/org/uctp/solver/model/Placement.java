package org.uctp.solver.model;

import java.util.Objects;
import java.util.Optional;

/**
 * When and where a meeting is.
 *
 * @param slot the slot in which it starts
 * @param room its room; empty for an online course, or if the room is yet to be found
 */
public record Placement(int slot, Optional<Room> room) {
    /** Checks the values. */
    public Placement {
        Objects.requireNonNull(room, "room");
    }

    /** The placement as in {@code Mon 09:00 in A101}. */
    public String describe(Week week) {
        return week.slotName(slot)
                + room.map(found -> " in " + Names.quote(found.name())).orElse("");
    }
}
