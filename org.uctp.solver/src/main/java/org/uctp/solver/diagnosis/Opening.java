package org.uctp.solver.diagnosis;

import java.util.List;
import java.util.Optional;
import org.uctp.solver.model.Placement;

/**
 * What starting a meeting in one slot would mean, with all other meetings left as they are.
 *
 * @param slot the slot
 * @param placement the slot with a free room, if no hard rule is in the way
 * @param penaltyChange by how much the penalty would rise; 0 if it is impossible
 * @param obstacles what is in the way, the most fundamental first; none if it is possible
 */
public record Opening(int slot, Optional<Placement> placement, long penaltyChange, List<Obstacle> obstacles) {
    /** Copies the list. */
    public Opening {
        obstacles = List.copyOf(obstacles);
    }
}
