package org.uctp.solver.diagnosis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.uctp.solver.model.Meeting;

/**
 * Meetings that together need more than all that is open to them can give. By Hall's theorem there is such a set
 * exactly when the needs cannot all be met, and a failed search for an augmenting path finds it.
 *
 * @param meetings the meetings
 * @param resources the slots, days or rooms open to any of them
 * @param needed how much they need
 * @param available how much those resources give
 */
record Shortage(List<Meeting> meetings, BitSet resources, int needed, int available) {
    /** A shortage of slots among meetings that must not overlap. */
    static Optional<Shortage> ofSlots(List<Meeting> meetings, Function<Meeting, BitSet> open) {
        return Load.of(meetings, open).surelyFits()
                ? Optional.empty()
                : find(meetings, Meeting::length, open, slot -> 1);
    }

    /** A shortage, if the meetings' needs cannot all be met from the resources open to each. */
    static Optional<Shortage> find(
            List<Meeting> meetings,
            ToIntFunction<Meeting> need,
            Function<Meeting, BitSet> open,
            IntUnaryOperator capacity) {
        Assignment assignment = new Assignment(capacity);
        for (Meeting meeting : meetings) {
            for (int unit = need.applyAsInt(meeting); unit > 0; unit--) {
                BitSet exhausted = new BitSet();
                if (!assignment.add(open.apply(meeting), exhausted)) {
                    List<Meeting> confined = meetings.stream()
                            .filter(other -> within(open.apply(other), exhausted))
                            .toList();
                    return Optional.of(new Shortage(
                            confined,
                            exhausted,
                            confined.stream().mapToInt(need).sum(),
                            exhausted.stream().map(capacity).sum()));
                }
            }
        }
        return Optional.empty();
    }

    static boolean within(BitSet part, BitSet whole) {
        BitSet outside = (BitSet) part.clone();
        outside.andNot(whole);
        return outside.isEmpty();
    }

    /** Units of need, each known only by the resources open to it, assigned to resources. */
    private static final class Assignment {
        private final IntUnaryOperator capacity;
        private final Map<Integer, List<BitSet>> holders = new HashMap<>();
        private final BitSet full = new BitSet();

        /** A unit that could come to a resource, from another one or, as -1, from outside. */
        private record Step(BitSet unit, int from) {}

        Assignment(IntUnaryOperator capacity) {
            this.capacity = capacity;
        }

        /** Assigns one more unit, shifting others as needed. If that fails, {@code reached} is all that is in reach. */
        boolean add(BitSet unit, BitSet reached) {
            Map<Integer, Step> steps = new HashMap<>();
            Deque<Step> waiting = new ArrayDeque<>(List.of(new Step(unit, -1)));
            while (!waiting.isEmpty()) {
                Step step = waiting.remove();
                int spare = spareResource(step.unit());
                if (spare >= 0) {
                    steps.put(spare, step);
                    shift(spare, steps);
                    return true;
                }
                BitSet fresh = (BitSet) step.unit().clone();
                fresh.andNot(reached);
                reached.or(fresh);
                fresh.stream().forEach(resource -> {
                    steps.put(resource, step);
                    holdersOf(resource).forEach(holder -> waiting.add(new Step(holder, resource)));
                });
            }
            return false;
        }

        private int spareResource(BitSet open) {
            int resource = open.nextSetBit(0);
            while (resource >= 0) {
                if (!full.get(resource) && holdersOf(resource).size() < capacity.applyAsInt(resource)) {
                    return resource;
                }
                full.set(resource);
                resource = open.nextSetBit(full.nextClearBit(resource));
            }
            return -1;
        }

        private void shift(int spare, Map<Integer, Step> steps) {
            int to = spare;
            while (to >= 0) {
                Step step = steps.get(to);
                holdersOf(to).add(step.unit());
                to = step.from();
                if (to >= 0) {
                    holdersOf(to).remove(step.unit());
                }
            }
        }

        private List<BitSet> holdersOf(int resource) {
            return holders.computeIfAbsent(resource, none -> new ArrayList<>());
        }
    }
}
