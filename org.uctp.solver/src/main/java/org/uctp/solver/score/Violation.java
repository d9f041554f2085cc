package org.uctp.solver.score;

import java.util.List;
import org.uctp.solver.model.HardRule;
import org.uctp.solver.model.Meeting;

/**
 * A broken hard rule.
 *
 * @param rule the rule
 * @param meetings the meetings that break it
 * @param count how often it counts: a clash counts for each attendee and each meeting beyond the first
 * @param message what is wrong, in words
 */
public record Violation(HardRule rule, List<Meeting> meetings, int count, String message) {
    /** Copies the list. */
    public Violation {
        meetings = List.copyOf(meetings);
    }
}
