package org.uctp.solver.search.tuned;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.SplittableRandom;
import org.uctp.solver.search.state.Exchange;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

/** Exchanges, between a meeting's slot and a random one, all that are linked to it by a clash or by the same room. */
final class KempeChains {
    /** Shorter chains are {@link Shifts}. */
    private static final int SHORTEST = 3;
    /** Longer ones take long to build, and are as good as never accepted. */
    private static final int LONGEST = 40;

    private final Schedule schedule;
    private final Instance instance;
    private final SplittableRandom random;
    private final Metropolis metropolis;
    private final Exchange chain;
    /** For each of the two slots: its meetings that are not in the chain yet. */
    private final int[][] unlinked;

    private final int[] unlinkedCount = new int[2];

    KempeChains(Schedule schedule, Metropolis metropolis, SplittableRandom random) {
        this.schedule = schedule;
        this.metropolis = metropolis;
        this.random = random;
        instance = schedule.instance;
        chain = new Exchange(schedule);
        unlinked = new int[2][instance.meetings];
    }

    void visit(int meeting) {
        int from = schedule.start(meeting);
        int to = random.nextInt(instance.slots);
        if (from == to || !instance.starts.get(meeting, to)) {
            return;
        }
        unlinkedCount[0] = schedule.starting.copy(from, unlinked[0]);
        unlinkedCount[1] = schedule.starting.copy(to, unlinked[1]);
        int position = 0;
        while (unlinked[0][position] != meeting) {
            position++;
        }
        chain.between(from, to);
        link(0, position);
        for (int next = 0; next < chain.size(); next++) {
            int member = chain.meeting(next);
            if (chain.size() > LONGEST || !instance.starts.get(member, chain.target(next))) {
                return;
            }
            linkAllOf(member, chain.target(next) == to ? 1 : 0);
        }
        if (chain.size() >= SHORTEST) {
            metropolis.attempt(chain);
        }
    }

    private void linkAllOf(int member, int side) {
        int room = schedule.room(member);
        int[] others = unlinked[side];
        for (int position = unlinkedCount[side] - 1; position >= 0; position--) {
            int other = others[position];
            if (instance.relations.clash(member, other) || (room == schedule.room(other) && room != NONE)) {
                link(side, position);
            }
        }
    }

    private void link(int side, int position) {
        chain.add(unlinked[side][position]);
        unlinked[side][position] = unlinked[side][--unlinkedCount[side]];
    }
}
