package org.uctp.solver.search.tuned;

import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Flock;
import org.uctp.solver.search.flock.Line;
import org.uctp.solver.search.flock.Migration;
import org.uctp.solver.search.flock.Search;

/** M-MBO with annealing birds. They fly a leg in parallel, and share and change their leader between legs. */
public final class TunedMbo implements Migration {
    private final Search search;
    private final Flock<AnnealingBird> flock;

    /** A flock with nothing placed yet. */
    public TunedMbo(Search search, int birds) {
        this.search = search;
        flock = search.hatch(birds, AnnealingBird::new);
    }

    @Override
    public Flock<? extends Bird> flock() {
        return flock;
    }

    @Override
    public void iterate() {
        search.crew().forEach(flock.birds(), bird -> bird.flyLeg(search.budget()));
        flock.share((bird, front) -> bird.become(front.snapshot()));
        flock.replaceLeader(Line.random(search.random()));
    }
}
