package org.uctp.solver.model;

import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A room, which holds one meeting at a time.
 *
 * @param name its name
 * @param seats how many it seats
 * @param features the features that it has
 * @param unavailable the slots in which it cannot be used
 */
public record Room(String name, int seats, List<String> features, Set<Integer> unavailable) {
    /** Checks and copies the values. */
    public Room {
        Objects.requireNonNull(name, "name");
        Values.within(seats, 0, Limits.SEATS, "the seats of room " + name);
        features = Values.distinct(features);
        unavailable = Values.ascending(unavailable);
    }

    /** A room that is always available. */
    public static Room of(String name, int seats, String... features) {
        return new Room(name, seats, List.of(features), Set.of());
    }
}
