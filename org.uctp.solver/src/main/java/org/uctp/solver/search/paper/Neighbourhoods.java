package org.uctp.solver.search.paper;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.uctp.solver.search.state.Clashes;
import org.uctp.solver.search.state.Exchange;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

/**
 * The paper's moves NB1 to NB4. Each is drawn again until it keeps the hard rules, and says whether it found such a
 * move. The draws are bounded, since a tight problem may have none.
 */
final class Neighbourhoods {
    private static final int DRAWS_A_MEETING = 10;
    private static final int SLOT_DRAWS = 50;

    private final Schedule schedule;
    private final Instance instance;
    private final SplittableRandom random;
    private final Exchange move;
    private final int[] feasible;

    /** A move of NB2, and by how much it raises the penalty. */
    record Swap(int first, int second, long rise) {}

    Neighbourhoods(Schedule schedule, SplittableRandom random) {
        this.schedule = schedule;
        this.random = random;
        instance = schedule.instance;
        move = new Exchange(schedule);
        feasible = new int[Math.max(instance.slots, instance.meetings)];
    }

    /** NB1: draws a move of a random meeting to another slot and room, and makes it if it is no worse. */
    boolean moveOneIfNoWorse() {
        if (!drawMove()) {
            return false;
        }
        if (move.price() <= 0) {
            move.make();
        }
        return true;
    }

    /** NB2: swaps the slots and rooms of two random meetings. */
    boolean swapTwo() {
        Optional<Swap> swap = drawSwap();
        swap.ifPresent(this::make);
        return swap.isPresent();
    }

    /** Draws a move of NB2 without making it: a random meeting, and one of those that it can swap with. */
    Optional<Swap> drawSwap() {
        for (int draw = 0; draw < DRAWS_A_MEETING * instance.meetings; draw++) {
            int first = random.nextInt(instance.meetings);
            int choices = schedule.start(first) == NONE ? 0 : listPartners(first);
            if (choices > 0) {
                int second = feasible[random.nextInt(choices)];
                prepareSwap(first, second);
                if (instance.length[first] + instance.length[second] == 2 || isFeasible()) {
                    return Optional.of(new Swap(first, second, move.price()));
                }
            }
        }
        return Optional.empty();
    }

    /** Makes a swap that was drawn in the timetable as it is now. */
    void make(Swap swap) {
        prepareSwap(swap.first(), swap.second());
        move.make();
    }

    /** NB3: swaps all the meetings of two random slots. They keep their rooms. */
    boolean swapSlots() {
        for (int draw = 0; draw < SLOT_DRAWS; draw++) {
            int first = random.nextInt(instance.slots);
            int second = random.nextInt(instance.slots);
            move.between(first, second);
            if (first != second) {
                addAllOf(first);
                addAllOf(second);
            }
            if (move.size() > 0 && move.make()) {
                return true;
            }
        }
        return false;
    }

    /** NB4: moves from {@code fewest} to {@code most} different random meetings to other slots and rooms. */
    boolean moveSeveral(int fewest, int most) {
        int wanted = random.nextInt(fewest, most + 1);
        Set<Integer> moved = new HashSet<>();
        for (int draw = 0; draw < DRAWS_A_MEETING * wanted && moved.size() < wanted && drawMove(); draw++) {
            if (moved.add(move.meeting(0))) {
                move.make();
            }
        }
        return !moved.isEmpty();
    }

    /** Draws a meeting, one of its feasible slots and a free room there. */
    private boolean drawMove() {
        for (int draw = 0; draw < DRAWS_A_MEETING * instance.meetings; draw++) {
            int meeting = random.nextInt(instance.meetings);
            int choices = schedule.start(meeting) == NONE ? 0 : listSlots(meeting);
            if (choices > 0) {
                int slot = feasible[random.nextInt(choices)];
                int room = schedule.occupancy.randomFree(meeting, slot, random);
                if ((room != NONE || instance.online[meeting]) && schedule.inOrder(meeting, slot)) {
                    move.between(schedule.start(meeting), slot);
                    move.add(meeting, room);
                    return true;
                }
            }
        }
        return false;
    }

    /** The other slots with no clash and an empty room. */
    private int listSlots(int meeting) {
        int count = 0;
        for (int word = 0; word < instance.starts.words(); word++) {
            long slots = instance.starts.word(meeting, word) & schedule.occupancy.slotsWithRoom(meeting, word);
            for (; slots != 0; slots &= slots - 1) {
                int slot = word * Long.SIZE + Long.numberOfTrailingZeros(slots);
                feasible[count] = slot;
                count += schedule.clashes.clear(meeting, slot) && slot != schedule.start(meeting) ? 1 : 0;
            }
        }
        return count;
    }

    /** The meetings in other slots that could take this one's place and give it theirs. Exact if both are short. */
    private int listPartners(int meeting) {
        Clashes clashes = schedule.clashes;
        int count = 0;
        for (int slot = 0; slot < instance.slots; slot++) {
            if (clashes.at(meeting, slot) == 1) {
                count = offerPartner(meeting, clashes.only(meeting, slot), slot, count);
            } else if (clashes.clear(meeting, slot) && slot != schedule.start(meeting)) {
                for (int i = 0; i < schedule.starting.size(slot); i++) {
                    count = offerPartner(meeting, schedule.starting.get(slot, i), slot, count);
                }
            }
        }
        return count;
    }

    private int offerPartner(int meeting, int other, int slot, int count) {
        if (schedule.start(other) != slot || !couldReplace(meeting, other) || !couldReplace(other, meeting)) {
            return count;
        }
        feasible[count] = other;
        return count + 1;
    }

    private boolean couldReplace(int meeting, int other) {
        int room = schedule.room(other);
        return (room == NONE ? instance.online[meeting] : instance.suitable.get(meeting, room))
                && schedule.clashes.clearBut(meeting, schedule.start(other), other)
                && schedule.inOrder(meeting, schedule.start(other));
    }

    private void prepareSwap(int first, int second) {
        move.between(schedule.start(first), schedule.start(second));
        move.add(first, schedule.room(second));
        move.add(second, schedule.room(first));
    }

    private boolean isFeasible() {
        boolean made = move.make();
        schedule.rollBack();
        return made;
    }

    private void addAllOf(int slot) {
        for (int i = 0; i < schedule.starting.size(slot); i++) {
            int meeting = schedule.starting.get(slot, i);
            move.add(meeting, schedule.room(meeting));
        }
    }
}
