package org.uctp.solver.search.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Snapshot;

/** A bird of basic MBO: its only move is NB2. */
final class SwappingBird extends Bird {
    private final Neighbourhoods moves;

    SwappingBird(Instance instance, SplittableRandom random) {
        super(instance, random);
        moves = new Neighbourhoods(schedule, random);
    }

    /**
     * Makes some neighbours, adds those handed back from the front, and takes the best if that improves the bird.
     *
     * @return the unused neighbours, the best first
     */
    List<Snapshot> improve(int ownNeighbours, List<Snapshot> handedBack) {
        List<Snapshot> neighbours = new ArrayList<>(handedBack);
        for (int made = 0; made < ownNeighbours && moves.swapTwo(); made++) {
            neighbours.add(snapshot());
            schedule.rollBack();
        }
        neighbours.sort(Comparator.comparing(Snapshot::standing));
        if (!neighbours.isEmpty() && neighbours.get(0).standing().beats(standing())) {
            become(neighbours.remove(0));
        }
        return neighbours;
    }
}
