package org.uctp.solver.search.tuned;

import java.util.SplittableRandom;
import org.uctp.solver.search.state.Clashes;
import org.uctp.solver.search.state.Exchange;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Reach;
import org.uctp.solver.search.state.Schedule;

/**
 * Moves one meeting to another slot, alone or in exchange for one that is there. The clash masks and the reach of the
 * rooms rule out nearly all that is infeasible, so that hardly a move is priced in vain.
 */
final class Shifts {
    private final Schedule schedule;
    private final Instance instance;
    private final Clashes clashes;
    private final SplittableRandom random;
    private final Metropolis metropolis;
    private final Exchange move;
    private final Reach there;
    private final Reach here;

    Shifts(Schedule schedule, Metropolis metropolis, SplittableRandom random) {
        this.schedule = schedule;
        this.metropolis = metropolis;
        this.random = random;
        instance = schedule.instance;
        clashes = schedule.clashes;
        move = new Exchange(schedule);
        there = new Reach(schedule);
        here = new Reach(schedule);
    }

    /** Tries the slots with at most one clash, from a random one on, until a move is accepted. */
    void visit(int meeting) {
        int from = schedule.start(meeting);
        int words = clashes.none.words();
        int first = random.nextInt(instance.slots);
        for (int i = 0; i < words; i++) {
            int word = words == 1 ? 0 : (first / Long.SIZE + i) % words;
            long open = Long.rotateRight(clashes.none.word(meeting, word) | clashes.one.word(meeting, word), first);
            for (; open != 0; open &= open - 1) {
                int to = word * Long.SIZE + ((Long.numberOfTrailingZeros(open) + first) & (Long.SIZE - 1));
                if (to != from
                        && (clashes.one.get(meeting, to)
                                ? swapWithClashing(meeting, from, to)
                                : enter(meeting, from, to))) {
                    return;
                }
            }
        }
    }

    /** The one meeting that clashes there is the only possible partner. */
    private boolean swapWithClashing(int meeting, int from, int to) {
        int partner = clashes.only(meeting, to);
        if (!clashes.one.get(partner, from) || schedule.start(partner) != to) {
            return false;
        }
        there.explore(meeting, to);
        return there.fitsWithout(partner) && schedule.inOrder(meeting, to) && swap(meeting, partner);
    }

    /** Nothing clashes there: the meeting goes alone, or in exchange for one that makes way for it. */
    private boolean enter(int meeting, int from, int to) {
        if (!schedule.inOrder(meeting, to)) {
            return false;
        }
        if (there.explore(meeting, to)) {
            move.between(from, to);
            move.add(meeting);
            if (metropolis.attempt(move)) {
                return true;
            }
        }
        for (int word = 0; word < instance.suitable.words(); word++) {
            for (long rooms = there.makingWay(word); rooms != 0; rooms &= rooms - 1) {
                int partner = schedule.occupancy.occupant(to, word * Long.SIZE + Long.numberOfTrailingZeros(rooms));
                if (clashes.none.get(partner, from) && schedule.start(partner) == to && swap(meeting, partner)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean swap(int meeting, int partner) {
        int from = schedule.start(meeting);
        here.explore(partner, from);
        if (!here.fitsWithout(meeting) || !schedule.inOrder(partner, from)) {
            return false;
        }
        move.between(from, schedule.start(partner));
        move.add(meeting);
        move.add(partner);
        return metropolis.attempt(move);
    }
}
