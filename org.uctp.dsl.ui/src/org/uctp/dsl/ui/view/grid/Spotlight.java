package org.uctp.dsl.ui.view.grid;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.uctp.solver.model.Meeting;

/**
 * What the grid should point out.
 *
 * @param subject whose week to show
 * @param meetings the meetings that stand out from the others
 * @param slots the slots that are framed
 */
public record Spotlight(Subject subject, Set<Meeting> meetings, Set<Integer> slots) {
    /** A subject's week, with nothing pointed out. */
    public static Spotlight on(Subject subject) {
        return on(subject, List.of(), List.of());
    }

    /** Some meetings and slots in a subject's week. */
    public static Spotlight on(Subject subject, Collection<Meeting> meetings, Collection<Integer> slots) {
        return new Spotlight(subject, Set.copyOf(meetings), Set.copyOf(slots));
    }

    boolean isOn() {
        return !(meetings.isEmpty() && slots.isEmpty());
    }
}
