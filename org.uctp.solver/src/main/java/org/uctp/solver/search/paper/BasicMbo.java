package org.uctp.solver.search.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Budget;
import org.uctp.solver.search.flock.Flock;
import org.uctp.solver.search.flock.Line;
import org.uctp.solver.search.flock.Migration;
import org.uctp.solver.search.flock.Search;
import org.uctp.solver.search.paper.SwappingBird.Neighbour;

/**
 * The Migrating Birds Optimization of Duman et al., as Lam, Asmuni and Fong (2015) apply it. Each bird waits for the
 * neighbours of the one in front, so the tours take one thread.
 */
public final class BasicMbo implements Migration {
    private final Flock<SwappingBird> flock;
    private final Parameters parameters;
    private final Search search;
    private Line nextLine = Line.LEFT;

    /**
     * What can be set.
     *
     * @param birds N, the size of the flock
     * @param neighbours n, how many neighbours a bird weighs in a tour
     * @param shared x, how many of them come from the bird in front
     * @param tours J, the tours of one leader
     */
    public record Parameters(int birds, int neighbours, int shared, int tours) {}

    /** A flock with nothing placed yet. */
    public BasicMbo(Search search, Parameters parameters) {
        this.search = search;
        this.parameters = parameters;
        flock = search.hatch(parameters.birds(), SwappingBird::new);
    }

    @Override
    public Flock<? extends Bird> flock() {
        return flock;
    }

    @Override
    public void iterate() {
        Budget budget = search.budget();
        flock.birds().forEach(bird -> bird.completeIfPossible(search.instance().meetings, budget));
        for (int tour = 0; tour < parameters.tours() && !budget.interrupted(); tour++) {
            tour();
        }
        flock.replaceLeader(nextLine);
        nextLine = nextLine.other();
    }

    private void tour() {
        List<Neighbour> leadersUnused = flock.leader().improve(parameters.neighbours(), List.of());
        for (Line line : Line.values()) {
            List<Neighbour> unused = dealtTo(line, leadersUnused);
            for (SwappingBird bird : flock.line(line)) {
                List<Neighbour> handedBack = unused.subList(0, Math.min(parameters.shared(), unused.size()));
                unused = bird.improve(parameters.neighbours() - parameters.shared(), handedBack);
            }
        }
    }

    /** The leader deals its unused neighbours out in turn, the best to the left. */
    static <T> List<T> dealtTo(Line line, List<T> unused) {
        return IntStream.range(0, unused.size())
                .filter(rank -> (rank % 2 == 0) == (line == Line.LEFT))
                .mapToObj(unused::get)
                .toList();
    }
}
