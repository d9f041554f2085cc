package org.uctp.solver.score;

import java.util.List;
import java.util.Optional;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Rule;

/**
 * One item of the penalty: what one soft rule charges for one person's day, or for one meeting at an avoided time.
 *
 * @param rule the rule
 * @param attendee who suffers; empty where a course itself avoids the time
 * @param who that attendee or course in words, such as {@code student s001}
 * @param when the slots in words
 * @param slots the slots that show the fault: the whole run, the gaps, the overloaded day's busy periods
 * @param meetings the meetings in those slots, or for a gap those of the day
 * @param penalty the weighted penalty
 */
public record Cost(
        Rule rule,
        Optional<Attendee> attendee,
        String who,
        String when,
        List<Integer> slots,
        List<Meeting> meetings,
        long penalty) {
    /** Copies the lists. */
    public Cost {
        slots = List.copyOf(slots);
        meetings = List.copyOf(meetings);
    }
}
