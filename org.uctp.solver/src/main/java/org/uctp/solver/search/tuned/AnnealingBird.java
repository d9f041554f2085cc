package org.uctp.solver.search.tuned;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Budget;
import org.uctp.solver.search.start.AnnealedRepair;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Standing;

/** A bird that anneals. It flies a leg of fixed work in stages, and looks at the budget between them. */
final class AnnealingBird extends Bird {
    /** A leg has so many parts, and any thread may fly the next. */
    static final int PARTS = 4;

    /** The days of attendees that a leg would look at if it priced every slot: some milliseconds of work. */
    private static final double LEG_WORK = 5e6;
    /** What finding a move costs, counted in such days. */
    private static final int OVERHEAD = 10;

    private static final int STAGES = 16;
    private static final int STAGES_A_PART = STAGES / PARTS;
    /** Until the bird has had a complete timetable, this much of each round goes into finding one. */
    private static final double REPAIR_SHARE = 0.7;
    /** Where ejection chains are needed, one is tried for this many visits. */
    private static final int VISITS_A_CHAIN = 16;
    /** A round of fewer sweeps is too short for meetings to wait: plain moves gain more in it. */
    private static final int SWEEPS_FOR_WAITING = 200;

    private final Instance instance;
    private final Cooling cooling = new Cooling();
    private final Affinities affinities;
    private final Bonds bonds;
    private final Metropolis metropolis;
    private final AnnealedRepair annealedRepair;
    private final EjectionChains ejectionChains;
    private final Form form = new Form();
    private final int visitsAStage;
    private final boolean tiny;
    /** Measured when the annealing begins, and null until then. */
    private Temperatures temperatures;
    /** Null until then too. */
    private Annealer annealer;

    private boolean repairing;
    private boolean roundIsLong;

    AnnealingBird(Instance instance, Affinities affinities, SplittableRandom random) {
        super(instance, random);
        this.instance = instance;
        this.affinities = affinities;
        bonds = new Bonds(schedule, affinities);
        metropolis = new Metropolis(schedule, bonds, random);
        annealedRepair = new AnnealedRepair(schedule, windows, random);
        ejectionChains = new EjectionChains(schedule, repair, metropolis, random);
        double effort = IntStream.range(0, instance.meetings)
                .map(instance.attendance::effort)
                .average()
                .orElse(0);
        double visits = LEG_WORK / STAGES / (instance.slots * (effort + OVERHEAD));
        visitsAStage = (int) Math.max(VISITS_A_CHAIN, Math.min(visits, 8.0 * instance.meetings));
        tiny = instance.meetings <= VISITS_A_CHAIN;
    }

    void flyPartOfLeg(int part, Budget budget) {
        for (int stage = part * STAGES_A_PART; stage < (part + 1) * STAGES_A_PART && !budget.interrupted(); stage++) {
            double done = budget.done((stage + 0.5) / STAGES);
            if (cooling.advance(done)) {
                beginRound();
            }
            flyStage(done, budget);
        }
    }

    /** Hurries through what is left of the round, from this share of the search's budget on, within a budget of its own. */
    void dive(double from, Budget budget) {
        cooling.advance(from);
        while (!budget.interrupted()) {
            flyStage(cooling.towardsEnd(from, budget.done(0)), budget);
        }
    }

    @Override
    public Standing form() {
        return form.ofLastTour().orElseGet(this::standing);
    }

    /** Tells the flock which meetings it has together, once it anneals. No bird may be flying. */
    void report() {
        if (annealer != null && !repairing) {
            affinities.note(schedule);
        }
    }

    /** Sums up the legs since the last sharing. */
    void endTour() {
        Standing before = form();
        form.endTour(standing());
        land(before);
    }

    /** Becomes a copy of another bird. */
    void follow(AnnealingBird front) {
        become(front.best());
        become(front.snapshot());
        form.copy(front.form);
    }

    private void beginRound() {
        roundIsLong = false;
        if (instance.home.exists()) {
            returnToBest();
        }
    }

    private void flyStage(double done, Budget budget) {
        boolean complete = best().standing().unplaced() == instance.unplaceable;
        boolean mayWait = complete && !instance.home.exists();
        if (!mayWait && schedule.waitingCount() > 0 && cooling.ofRound(done) < REPAIR_SHARE) {
            placeWaiting(cooling.ofRound(done) / REPAIR_SHARE, budget);
            cooling.postpone(done);
            repairing = true;
            return;
        }
        roundIsLong |= annealer != null && annealer.sweeps() * cooling.roundToSpent(done) >= SWEEPS_FOR_WAITING;
        double wanted = mayWait && roundIsLong ? cooling.wantedWaiting(done) : 0;
        if (repairing || (mayWait && wanted == 0 && schedule.waitingCount() > 0)) {
            returnToBest();
            repairing = false;
        }
        heat(done, wanted > 0);
        if (wanted > 0) {
            annealer.annealWithWaiting(visitsAStage, wanted);
            form.note(best().standing(), schedule.penalty());
            return;
        }
        annealer.anneal(visitsAStage);
        if (tiny || !mayWait) {
            tryChains();
        }
    }

    /** A revision keeps to the plain repair, which spares the meetings that still have their time. */
    private void placeWaiting(double done, Budget budget) {
        annealedRepair.coolTo(done);
        repair(instance.home.exists() ? repair::stepAndLearn : annealedRepair::step, visitsAStage, budget);
    }

    private void heat(double done, boolean bound) {
        if (temperatures == null) {
            temperatures = Temperatures.of(schedule);
            Fees fees = new Fees(instance, temperatures.hot() / 2);
            annealer = new Annealer(schedule, metropolis, fees, bonds, random, this::remember);
        }
        double temperature = cooling.temperature(temperatures, done);
        metropolis.setTemperature(temperature);
        bonds.setStrength(bound ? temperature * cooling.bondStrength(done) : 0);
    }

    private void tryChains() {
        for (int chain = 0; chain < visitsAStage / VISITS_A_CHAIN; chain++) {
            ejectionChains.attempt();
            remember();
        }
    }
}
