package org.uctp.solver.search.paper;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.uctp.solver.search.state.BitRows;
import org.uctp.solver.search.state.Exchange;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

/**
 * The paper's moves NB1 to NB4. Each is drawn again until it keeps the hard rules, and says whether it found such a
 * move. The draws are bounded, since a tight problem may have none.
 */
final class Neighbourhoods {
    private static final int DRAWS_A_MEETING = 10;
    /** Two random meetings seldom fit each other's slot and room. */
    private static final int SWAP_DRAWS_A_MEETING = 100;

    private static final int SLOT_DRAWS = 50;

    private final Schedule schedule;
    private final Instance instance;
    private final SplittableRandom random;
    private final Exchange move;
    private final int[] feasible;

    Neighbourhoods(Schedule schedule, SplittableRandom random) {
        this.schedule = schedule;
        this.random = random;
        instance = schedule.instance;
        move = new Exchange(schedule);
        feasible = new int[instance.slots];
    }

    /** NB1: draws a move of a random meeting to another slot and room, and makes it if it is no worse. */
    boolean moveOneIfNoWorse() {
        if (!drawMove(feasible, 0)) {
            return false;
        }
        if (move.price() <= 0) {
            move.make();
        }
        return true;
    }

    /** NB2: swaps the slots and rooms of two random meetings. The schedule can roll the swap back. */
    boolean swapTwo() {
        for (int draw = 0; draw < SWAP_DRAWS_A_MEETING * instance.meetings; draw++) {
            int first = random.nextInt(instance.meetings);
            int second = random.nextInt(instance.meetings);
            if (schedule.start(first) != schedule.start(second)
                    && couldReplace(first, second)
                    && couldReplace(second, first)) {
                move.between(schedule.start(first), schedule.start(second));
                move.add(first, schedule.room(second));
                move.add(second, schedule.room(first));
                if (move.make()) {
                    return true;
                }
            }
        }
        return false;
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
        int[] moved = new int[random.nextInt(fewest, most + 1)];
        int count = 0;
        while (count < moved.length && drawMove(moved, count) && move.make()) {
            moved[count++] = move.meeting(0);
        }
        return count > 0;
    }

    /** Draws a meeting that is not among the first {@code count} excluded, a feasible slot and a free room. */
    private boolean drawMove(int[] excluded, int count) {
        for (int draw = 0; draw < DRAWS_A_MEETING * instance.meetings; draw++) {
            int meeting = random.nextInt(instance.meetings);
            int choices = schedule.start(meeting) == NONE ? 0 : listFeasibleSlots(meeting);
            if (choices > 0 && (count == 0 || Arrays.stream(excluded, 0, count).noneMatch(other -> other == meeting))) {
                int slot = feasible[random.nextInt(choices)];
                move.between(schedule.start(meeting), slot);
                move.add(meeting, schedule.occupancy.randomFree(meeting, slot, random));
                return true;
            }
        }
        return false;
    }

    private int listFeasibleSlots(int meeting) {
        BitRows clear = schedule.clashes.none;
        int count = 0;
        for (int word = 0; word < clear.words(); word++) {
            for (long slots = clear.word(meeting, word); slots != 0; slots &= slots - 1) {
                int slot = word * Long.SIZE + Long.numberOfTrailingZeros(slots);
                if ((instance.online[meeting] || schedule.occupancy.bestFree(meeting, slot) != NONE)
                        && slot != schedule.start(meeting)
                        && schedule.inOrder(meeting, slot)) {
                    feasible[count++] = slot;
                }
            }
        }
        return count;
    }

    private boolean couldReplace(int meeting, int other) {
        int room = schedule.room(other);
        return schedule.start(other) != NONE
                && (room == NONE ? instance.online[meeting] : instance.suitable.get(meeting, room))
                && schedule.clashes.clearBut(meeting, schedule.start(other), other);
    }

    private void addAllOf(int slot) {
        for (int i = 0; i < schedule.starting.size(slot); i++) {
            int meeting = schedule.starting.get(slot, i);
            move.add(meeting, schedule.room(meeting));
        }
    }
}
