package org.uctp.solver.diagnosis;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.uctp.solver.model.Meeting;

/**
 * What some meetings that must not overlap ask of the week.
 *
 * @param periods how many they last together
 * @param fewestOpen how many slots are open to the most confined of them
 */
record Load(int periods, int fewestOpen) {
    static final Load NONE = new Load(0, Integer.MAX_VALUE);

    static Load of(List<Meeting> meetings, Function<Meeting, BitSet> open) {
        Load load = NONE;
        for (Meeting meeting : meetings) {
            load = load.plus(new Load(meeting.length(), open.apply(meeting).cardinality()));
        }
        return load;
    }

    Load plus(Load other) {
        return new Load(periods + other.periods, Math.min(fewestOpen, other.fewestOpen));
    }

    /** If so, there is no {@link Shortage} of slots to search for. */
    boolean surelyFits() {
        return periods <= fewestOpen;
    }
}
