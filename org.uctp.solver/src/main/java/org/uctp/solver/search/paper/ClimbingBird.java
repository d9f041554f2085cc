package org.uctp.solver.search.paper;

import java.util.SplittableRandom;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Budget;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Snapshot;

/** A bird of M-MBO: it improves by iterated local search. */
final class ClimbingBird extends Bird {
    private static final int STEPS_BETWEEN_LOOKS = 256;

    private final Neighbourhoods moves;
    private final ModifiedMbo.Parameters parameters;

    ClimbingBird(Instance instance, SplittableRandom random, ModifiedMbo.Parameters parameters) {
        super(instance, random);
        this.parameters = parameters;
        moves = new Neighbourhoods(schedule, random);
    }

    /** Perturbs the timetable, climbs with NB1, and goes back if that ends worse than it began. */
    void search(Perturbation perturbation, Budget budget) {
        completeIfPossible(schedule.instance.meetings, budget);
        Snapshot before = snapshot();
        perturbation.apply(moves, parameters);
        climb(budget);
        if (!parameters.keepWorse() && before.standing().beats(standing())) {
            schedule.load(before);
        }
        land(before.standing());
    }

    /** Becomes a copy of the bird in front, perturbed by NB4. */
    void follow(ClimbingBird front) {
        become(front.snapshot());
        Perturbation.MOVE_SEVERAL.apply(moves, parameters);
        remember();
    }

    private void climb(Budget budget) {
        for (int step = 0; step < parameters.climbSteps(); step++) {
            if ((step % STEPS_BETWEEN_LOOKS == 0 && budget.interrupted()) || !moves.moveOneIfNoWorse()) {
                return;
            }
        }
    }
}
