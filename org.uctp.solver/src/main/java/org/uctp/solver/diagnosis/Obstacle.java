package org.uctp.solver.diagnosis;

import java.util.List;
import org.uctp.solver.model.HardRule;
import org.uctp.solver.model.Meeting;

/**
 * One reason why a meeting cannot start in a slot.
 *
 * @param rule the rule that it would break
 * @param message a clause such as {@code lecturer L1 is in CS101}
 * @param meetings the meetings that are in the way, if any are
 */
public record Obstacle(HardRule rule, String message, List<Meeting> meetings) {
    /** Copies the list. */
    public Obstacle {
        meetings = List.copyOf(meetings);
    }
}
