package org.uctp.solver.search.tuned;

import java.time.Duration;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Budget;
import org.uctp.solver.search.flock.Flock;
import org.uctp.solver.search.flock.Line;
import org.uctp.solver.search.flock.Migration;
import org.uctp.solver.search.flock.Search;

/**
 * M-MBO with annealing birds. They fly their legs in parallel, and share and change their leader after a tour of several:
 * birds that shared after each leg would all be one.
 */
public final class TunedMbo implements Migration {
    private static final int TOURS = 64;
    private static final Duration LONGEST_DIVE = Duration.ofMillis(300);
    /** A dive takes no longer than the flight before it, divided by this. */
    private static final int FLIGHT_TO_DIVE = 10;

    private final Search search;
    private final Flock<AnnealingBird> flock;
    private int tours;

    /** A flock with nothing placed yet. */
    public TunedMbo(Search search, int birds) {
        this.search = search;
        Affinities affinities = new Affinities(search.instance());
        flock = search.hatch(birds, (instance, random) -> new AnnealingBird(instance, affinities, random));
    }

    @Override
    public Flock<? extends Bird> flock() {
        return flock;
    }

    @Override
    public void iterate() {
        search.crew()
                .inSteps(flock.birds(), AnnealingBird.PARTS, (bird, part) -> bird.flyPartOfLeg(part, search.budget()));
        flock.birds().forEach(AnnealingBird::report);
        int due = (int) (search.budget().done(1) * TOURS);
        // A revision ends long before its budget does, so each of its legs is a tour.
        if (due > tours || search.instance().home.exists()) {
            tours = due;
            flock.birds().forEach(AnnealingBird::endTour);
            flock.share(AnnealingBird::follow);
            flock.replaceLeader(Line.random(search.random()));
        }
    }

    /** The birds are still warm, and cooling them at once takes off much of the penalty. */
    @Override
    public void breakOff() {
        double done = search.budget().done(0);
        long nanos = Math.min(LONGEST_DIVE.toNanos(), search.budget().elapsed().toNanos() / FLIGHT_TO_DIVE);
        Budget dive = new Budget(done < 1 ? nanos : 0, Budget.UNLIMITED, () -> false);
        search.crew().forEach(flock.birds(), bird -> bird.dive(done, dive));
    }
}
