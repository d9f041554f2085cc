package org.uctp.solver.search.tuned;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.SplittableRandom;
import org.uctp.solver.search.start.Shuffle;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

/** Visits the meetings of one schedule in turn, at the temperature that its {@link Metropolis} is set to. */
final class Annealer {
    /** A meeting that nobody pays for is visited once in this many turns: its moves are all accepted, and none helps. */
    private static final int IDLE_ODDS = 16;
    /** The steps that the waiting list takes while each meeting is visited once. A large problem gets no more. */
    private static final int STEPS_A_SWEEP = 600;
    /** In a small problem, no more than this many follow one visit. */
    private static final int MOST_STEPS_A_VISIT = 3;

    private final Schedule schedule;
    private final Instance instance;
    private final SplittableRandom random;
    private final Runnable afterMove;
    private final Visitor visitor;
    private final Fees fees;
    private final WaitingList waitingList;
    private final int[] order;
    private final double stepsAVisit;
    private double stepsDue;
    private int turn;
    private long sweeps;

    /** An annealer that calls {@code afterMove} whenever the timetable may have become better. */
    Annealer(
            Schedule schedule,
            Metropolis metropolis,
            Fees fees,
            Bonds bonds,
            SplittableRandom random,
            Runnable afterMove) {
        this.schedule = schedule;
        this.fees = fees;
        this.random = random;
        this.afterMove = afterMove;
        instance = schedule.instance;
        visitor = new Visitor(schedule, metropolis, random);
        waitingList = new WaitingList(schedule, metropolis, fees, bonds, random);
        order = Shuffle.of(instance.meetings, random);
        stepsAVisit = Math.min(MOST_STEPS_A_VISIT, (double) STEPS_A_SWEEP / instance.meetings);
    }

    /** Moves meetings, and takes none out. */
    void anneal(int visits) {
        for (int visit = 0; visit < visits; visit++) {
            int meeting = next();
            if (deservesVisit(meeting) && visitor.visit(meeting)) {
                afterMove.run();
            }
        }
    }

    /** Moves meetings, and lets about so many wait at a time. */
    void annealWithWaiting(int visits, double wanted) {
        long waited = 0;
        for (int visit = 0; visit < visits; visit++) {
            int meeting = next();
            if (deservesVisit(meeting) && !waitingList.tryToJoin(meeting) && visitor.visit(meeting)) {
                afterMove.run();
            }
            waited += schedule.waitingCount();
            for (stepsDue += stepsAVisit; stepsDue >= 1; stepsDue--) {
                if (schedule.waitingCount() > 0 && waitingList.step()) {
                    afterMove.run();
                }
            }
        }
        fees.steer((double) waited / visits, wanted);
    }

    /** How often each meeting has had its turn. */
    long sweeps() {
        return sweeps;
    }

    private int next() {
        if (++turn == order.length) {
            turn = 0;
            sweeps++;
        }
        return order[turn];
    }

    private boolean deservesVisit(int meeting) {
        return schedule.start(meeting) != NONE
                && !schedule.keepsItsTime(meeting)
                && (instance.attendance.matters(meeting) || random.nextInt(IDLE_ODDS) == 0);
    }
}
