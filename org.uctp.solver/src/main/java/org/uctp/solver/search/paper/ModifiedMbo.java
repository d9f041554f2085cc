package org.uctp.solver.search.paper;

import java.util.SplittableRandom;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Budget;
import org.uctp.solver.search.flock.Crew;
import org.uctp.solver.search.flock.Flock;
import org.uctp.solver.search.flock.Line;
import org.uctp.solver.search.flock.Migration;
import org.uctp.solver.search.flock.Search;

/** Modified Migrating Birds Optimization, as published (Lam, Asmuni and Fong 2015). */
public final class ModifiedMbo implements Migration {
    private final Flock<ClimbingBird> flock;
    private final Crew crew;
    private final Budget budget;
    private final SplittableRandom random;

    /**
     * What can be set.
     *
     * @param birds N, the size of the flock
     * @param climbSteps K, the hill-climbing steps of one local search
     * @param fewestMoved the fewest meetings that NB4 moves
     * @param mostMoved the most
     * @param keepWorse whether a bird keeps a local search's result when that is worse
     */
    public record Parameters(int birds, int climbSteps, int fewestMoved, int mostMoved, boolean keepWorse) {}

    /** A flock with nothing placed yet. */
    public ModifiedMbo(Search search, Parameters parameters) {
        crew = search.crew();
        budget = search.budget();
        random = search.random();
        flock = search.hatch(parameters.birds(), (instance, own) -> new ClimbingBird(instance, own, parameters));
    }

    @Override
    public Flock<? extends Bird> flock() {
        return flock;
    }

    /**
     * The paper lets each follower search and then look ahead, one after another. No search depends on another bird, so
     * searching all at once and then sharing from front to back gives the same flock.
     */
    @Override
    public void iterate() {
        crew.forEach(flock.birds(), bird -> bird.search(Perturbation.of(bird, flock), budget));
        flock.share(ClimbingBird::follow);
        flock.replaceLeader(Line.random(random));
    }
}
