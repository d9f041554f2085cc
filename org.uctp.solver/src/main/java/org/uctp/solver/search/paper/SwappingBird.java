package org.uctp.solver.search.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Snapshot;
import org.uctp.solver.search.state.Standing;

/** A bird of basic MBO: its only move is NB2. */
final class SwappingBird extends Bird {
    private final Neighbourhoods moves;

    /** A timetable one swap away from a bird's. It is built only if some bird takes it. */
    record Neighbour(Snapshot origin, Neighbourhoods.Swap swap) {
        Standing standing() {
            return origin.standing().plus(swap.rise());
        }
    }

    SwappingBird(Instance instance, SplittableRandom random) {
        super(instance, random);
        moves = new Neighbourhoods(schedule, random);
    }

    /**
     * Makes some neighbours, adds those handed back from the front, and takes the best if that improves the bird.
     *
     * @return the unused neighbours, the best first
     */
    List<Neighbour> improve(int ownNeighbours, List<Neighbour> handedBack) {
        List<Neighbour> neighbours = new ArrayList<>(handedBack);
        for (int made = 0; made < ownNeighbours; made++) {
            // This bird never gets worse, so its best is the timetable that it has.
            moves.drawSwap().ifPresent(swap -> neighbours.add(new Neighbour(best(), swap)));
        }
        neighbours.sort(Comparator.comparing(Neighbour::standing));
        if (!neighbours.isEmpty() && neighbours.get(0).standing().beats(standing())) {
            Neighbour taken = neighbours.remove(0);
            schedule.load(taken.origin());
            moves.make(taken.swap());
            remember();
        }
        return neighbours;
    }
}
