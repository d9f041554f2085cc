package org.uctp.solver.search.paper;

import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Flock;
import org.uctp.solver.search.flock.Line;

/** What shakes a bird before it climbs, whatever that costs. */
enum Perturbation {
    /** NB2, then NB3. */
    SWAP_TWO_THEN_SLOTS,
    /** NB2. */
    SWAP_TWO,
    /** NB4. */
    MOVE_SEVERAL;

    /** The perturbation of a bird's position in the V. */
    static <B extends Bird> Perturbation of(B bird, Flock<B> flock) {
        if (flock.leader().equals(bird)) {
            return SWAP_TWO_THEN_SLOTS;
        }
        return flock.line(Line.LEFT).contains(bird) ? SWAP_TWO : MOVE_SEVERAL;
    }

    void apply(Neighbourhoods moves, ModifiedMbo.Parameters parameters) {
        switch (this) {
            case SWAP_TWO_THEN_SLOTS -> {
                moves.swapTwo();
                moves.swapSlots();
            }
            case SWAP_TWO -> moves.swapTwo();
            case MOVE_SEVERAL -> moves.moveSeveral(parameters.fewestMoved(), parameters.mostMoved());
        }
    }
}
