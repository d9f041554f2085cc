package org.uctp.solver.search.tuned;

import org.uctp.solver.search.state.Clashes;
import org.uctp.solver.search.state.Exchange;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Reach;
import org.uctp.solver.search.state.Schedule;

/**
 * Moves one meeting to another slot, alone or in exchange for one that is there. The clash counts and the reach of the
 * rooms rule out nearly all that is infeasible, so that hardly a move is made in vain.
 */
final class Shifts {
    /** Swapping meetings with the same attendees is always accepted and seldom helps, so one in this many is tried. */
    private static final int TWIN_ODDS = 16;

    private final Schedule schedule;
    private final Instance instance;
    private final Clashes clashes;
    private final Metropolis metropolis;
    private final Exchange move;
    private final Reach there;
    private final Reach here;
    private int twinsMet;

    Shifts(Schedule schedule, Metropolis metropolis) {
        this.schedule = schedule;
        this.metropolis = metropolis;
        instance = schedule.instance;
        clashes = schedule.clashes;
        move = new Exchange(schedule);
        there = new Reach(schedule);
        here = new Reach(schedule);
    }

    /** Tries to take a meeting to a slot. {@code spare} is what its own share leaves of the allowance. */
    boolean attempt(int meeting, int to, long spare) {
        int count = clashes.at(meeting, to);
        if (count > 1 || !schedule.inOrder(meeting, to)) {
            return false;
        }
        return count == 0 ? enter(meeting, to, spare) : swapWithClashing(meeting, to, spare);
    }

    /** The one meeting that clashes there is the only possible partner. */
    private boolean swapWithClashing(int meeting, int to, long spare) {
        int partner = clashes.only(meeting, to);
        if (!mayComeBack(partner, to, meeting)) {
            return false;
        }
        there.explore(meeting, to);
        return there.fitsWithout(partner) && swap(meeting, partner, spare);
    }

    /** Nothing clashes there: the meeting goes alone, or in exchange for one that makes way for it. */
    private boolean enter(int meeting, int to, long spare) {
        if (there.explore(meeting, to)) {
            move.between(schedule.start(meeting), to);
            move.add(meeting);
            if (metropolis.attempt(move)) {
                return true;
            }
        }
        for (int word = 0; word < instance.suitable.words(); word++) {
            for (long rooms = there.makingWay(word); rooms != 0; rooms &= rooms - 1) {
                int partner = schedule.occupancy.occupant(to, word * Long.SIZE + Long.numberOfTrailingZeros(rooms));
                if (mayComeBack(partner, to, meeting) && swap(meeting, partner, spare)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean mayComeBack(int partner, int to, int meeting) {
        return clashes.clearBut(partner, schedule.start(meeting), meeting) && schedule.start(partner) == to;
    }

    private boolean swap(int meeting, int partner, long spare) {
        int from = schedule.start(meeting);
        boolean idle = instance.attendance.twins(meeting, partner) && ++twinsMet % TWIN_ODDS != 0;
        if (idle || move.share(partner, from) > spare) {
            return false;
        }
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
