package org.uctp.solver.search.tuned;

import java.util.stream.IntStream;
import org.uctp.solver.model.Rules;
import org.uctp.solver.search.state.Attendance;
import org.uctp.solver.search.state.Instance;

/**
 * The temperature over the budget. It falls geometrically in each of four rounds, each eight times as long as all
 * before it. The short ones end an easy problem at once and give an early Stop a good answer, for an eighth of the
 * budget. Both ends of the fall follow from the problem's own sizes and weights.
 */
final class Cooling {
    private static final int ROUNDS = 4;
    private static final double GROWTH = 8;

    private static final double HOT_OF_STAKE = 1 / 6.0;
    private static final double HOT_OF_SPREAD = 1 / 2.0;
    private static final double COLD_OF_STAKE = 1 / 45.0;
    private static final double COLDEST_OF_WEIGHT = 1 / 8.0;
    /** The last part of a round is colder still, to take what is there for the taking. */
    private static final double QUENCH_FROM = 0.99;

    private static final double QUENCH = 1 / 3.0;

    private final double hot;
    private final double cold;
    private double roundStart;
    private double roundEnd = StrictMath.pow(GROWTH, 1 - ROUNDS);
    private double fallStart;

    Cooling(Instance instance) {
        Attendance attendance = instance.attendance;
        double stake = IntStream.range(0, instance.meetings)
                .mapToDouble(attendance::stake)
                .average()
                .orElse(0);
        double spread = IntStream.range(0, instance.meetings)
                .mapToDouble(attendance::spread)
                .average()
                .orElse(0);
        Rules rules = instance.problem.rules();
        double lightest = rules.inForce().stream()
                .mapToInt(rules::weight)
                .filter(weight -> weight > 0)
                .min()
                .orElse(1);
        cold = Math.max(lightest * COLDEST_OF_WEIGHT, Math.min(lightest, stake * COLD_OF_STAKE));
        hot = Math.max(2 * cold, Math.max(stake * HOT_OF_STAKE, spread * HOT_OF_SPREAD));
    }

    /** Goes on to the round that this share of the budget lies in, and says whether that is a new one. */
    boolean advance(double done) {
        boolean advanced = false;
        while (done >= roundEnd && roundEnd < 1) {
            roundStart = roundEnd;
            fallStart = roundEnd;
            roundEnd *= GROWTH;
            advanced = true;
        }
        return advanced;
    }

    /** How much of the round is over. */
    double ofRound(double done) {
        return (done - roundStart) / (roundEnd - roundStart);
    }

    /** Starts the round's fall only now, since the time so far went into something else. */
    void postpone(double done) {
        fallStart = done;
    }

    double temperature(double done) {
        double fallen = (done - fallStart) / (roundEnd - fallStart);
        return fallen >= QUENCH_FROM ? cold * QUENCH : hot * StrictMath.pow(cold / hot, fallen);
    }
}
