package org.uctp.solver.search.tuned;

import static org.uctp.solver.search.state.Instance.NONE;

import org.uctp.solver.search.state.Exchange;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

/**
 * Exchanges, between a meeting's slot and another, all that are linked to it by a clash or by the same room. A set of a
 * slot's meetings is a mask over their positions in it, so of a slot with more than 64 only the first can be linked.
 */
final class KempeChains {
    /** Shorter chains are {@link Shifts}. */
    private static final int SHORTEST = 3;
    /** Longer ones take long to build, and are as good as never accepted. */
    private static final int LONGEST = 64;

    private final Schedule schedule;
    private final Instance instance;
    private final Metropolis metropolis;
    private final Exchange chain;
    /** For each of the two slots: the meetings that start there, and those of them that are not in the chain yet. */
    private final int[][] members = new int[2][];

    private final long[] unlinked = new long[2];

    KempeChains(Schedule schedule, Metropolis metropolis) {
        this.schedule = schedule;
        this.metropolis = metropolis;
        instance = schedule.instance;
        chain = new Exchange(schedule);
    }

    /** Builds the chain, and gives it up as soon as its members' shares use up what is spare of the allowance. */
    boolean attempt(int meeting, int to, long spare) {
        int from = schedule.start(meeting);
        if (schedule.starting.position(meeting) >= Long.SIZE) {
            return false;
        }
        open(0, from);
        open(1, to);
        unlinked[0] ^= 1L << schedule.starting.position(meeting);
        chain.between(from, to);
        chain.add(meeting);
        linkAllOf(meeting, 1);
        long left = spare;
        for (int next = 1; next < chain.size(); next++) {
            int member = chain.meeting(next);
            int target = chain.target(next);
            if (chain.size() > LONGEST || !instance.starts.get(member, target)) {
                return false;
            }
            left -= chain.share(member, target);
            if (left < 0) {
                return false;
            }
            linkAllOf(member, target == to ? 1 : 0);
        }
        return chain.size() >= SHORTEST && metropolis.attempt(chain);
    }

    private void open(int side, int slot) {
        int count = schedule.starting.size(slot);
        members[side] = schedule.starting.all(slot);
        unlinked[side] = count >= Long.SIZE ? -1L : (1L << count) - 1;
    }

    private void linkAllOf(int member, int side) {
        int room = schedule.room(member) == NONE ? instance.rooms : schedule.room(member);
        int[] others = members[side];
        long linked = 0;
        for (long rest = unlinked[side]; rest != 0; rest &= rest - 1) {
            int other = others[Long.numberOfTrailingZeros(rest)];
            long link = instance.relations.clashBit(member, other) | (room == schedule.room(other) ? 1 : 0);
            linked |= Long.lowestOneBit(rest) & -link;
        }
        unlinked[side] ^= linked;
        for (; linked != 0; linked &= linked - 1) {
            chain.add(others[Long.numberOfTrailingZeros(linked)]);
        }
    }
}
