package org.uctp.solver.search.tuned;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Budget;
import org.uctp.solver.search.start.AnnealedRepair;
import org.uctp.solver.search.start.Shuffle;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Standing;

/** A bird that anneals. It flies a leg of fixed work in stages, and looks at the budget between them. */
final class AnnealingBird extends Bird {
    /** The days of attendees that a leg would look at if it priced every slot: some milliseconds of work. */
    private static final double LEG_WORK = 1e7;
    /** What finding a move costs, counted in such days. */
    private static final int OVERHEAD = 10;

    private static final int STAGES = 16;
    /** While meetings wait, this much of each round goes into placing them. */
    private static final double REPAIR_SHARE = 0.7;
    /** Where ejection chains are needed, one is tried for this many visits. Elsewhere one is tried in each leg. */
    private static final int VISITS_A_CHAIN = 16;
    /** A meeting that nobody pays for is visited once in this many turns: its moves are all accepted, and none helps. */
    private static final int IDLE_ODDS = 16;

    private final Instance instance;
    private final Cooling cooling = new Cooling();
    private final Metropolis metropolis;
    private final Visitor visitor;
    private final AnnealedRepair annealedRepair;
    private final EjectionChains ejectionChains;
    private final int[] order;
    private final int visitsAStage;
    private final boolean tiny;
    /** Measured when the annealing begins, and null until then. */
    private Temperatures temperatures;

    private int turn;
    private boolean repairing;

    AnnealingBird(Instance instance, SplittableRandom random) {
        super(instance, random);
        this.instance = instance;
        metropolis = new Metropolis(schedule, random);
        annealedRepair = new AnnealedRepair(schedule, windows, random);
        visitor = new Visitor(schedule, metropolis, random);
        ejectionChains = new EjectionChains(schedule, repair, metropolis, random);
        order = Shuffle.of(instance.meetings, random);
        double effort = IntStream.range(0, instance.meetings)
                .map(instance.attendance::effort)
                .average()
                .orElse(0);
        double visits = LEG_WORK / STAGES / (instance.slots * (effort + OVERHEAD));
        visitsAStage = (int) Math.max(VISITS_A_CHAIN, Math.min(visits, 8.0 * instance.meetings));
        tiny = instance.meetings <= VISITS_A_CHAIN;
    }

    void flyLeg(Budget budget) {
        Standing before = standing();
        for (int stage = 0; stage < STAGES && !budget.interrupted(); stage++) {
            double done = budget.done((stage + 0.5) / STAGES);
            if (cooling.advance(done) && instance.home.exists()) {
                returnToBest();
            }
            if (schedule.waitingCount() > 0 && cooling.ofRound(done) < REPAIR_SHARE) {
                placeWaiting(cooling.ofRound(done) / REPAIR_SHARE, budget);
                cooling.postpone(done);
                repairing = true;
                continue;
            }
            if (repairing) {
                returnToBest();
                repairing = false;
            }
            if (temperatures == null) {
                temperatures = Temperatures.of(schedule);
            }
            metropolis.setTemperature(cooling.temperature(temperatures, done));
            anneal();
            boolean chainsNeeded = tiny || schedule.waitingCount() > 0 || instance.home.exists();
            tryChains(chainsNeeded ? visitsAStage / VISITS_A_CHAIN : stage == 0 ? 1 : 0);
        }
        land(before);
    }

    /** A revision keeps to the plain repair, which spares the meetings that still have their time. */
    private void placeWaiting(double done, Budget budget) {
        annealedRepair.coolTo(done);
        repair(instance.home.exists() ? repair::stepAndLearn : annealedRepair::step, visitsAStage, budget);
    }

    private void anneal() {
        for (int visit = 0; visit < visitsAStage; visit++) {
            int meeting = order[turn];
            turn = turn + 1 == order.length ? 0 : turn + 1;
            if (schedule.start(meeting) != NONE
                    && !schedule.keepsItsTime(meeting)
                    && (instance.attendance.matters(meeting) || random.nextInt(IDLE_ODDS) == 0)
                    && visitor.visit(meeting)) {
                remember();
            }
        }
    }

    private void tryChains(int count) {
        for (int chain = 0; chain < count; chain++) {
            ejectionChains.attempt();
            remember();
        }
    }
}
