package org.uctp.solver.model;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Fixes the time of one meeting, its room, or both.
 *
 * @param course the course's name
 * @param meeting which of its meetings, from 1
 * @param slot where the meeting must start
 * @param room the name of the room that it must be in
 */
public record Pin(String course, int meeting, OptionalInt slot, Optional<String> room) {
    /** Checks that something is fixed. */
    public Pin {
        Objects.requireNonNull(course, "course");
        if (slot.isEmpty() && room.isEmpty()) {
            throw new IllegalArgumentException("the pin of course " + course + " needs a time or a room");
        }
    }

    /** Fixes a meeting's time. */
    public static Pin at(String course, int meeting, int slot) {
        return new Pin(course, meeting, OptionalInt.of(slot), Optional.empty());
    }

    /** Fixes a meeting's room. */
    public static Pin in(String course, int meeting, String room) {
        return new Pin(course, meeting, OptionalInt.empty(), Optional.of(room));
    }
}
