package org.uctp.solver.search.paper;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.uctp.solver.Sketch;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.flock.Budget;
import org.uctp.solver.search.flock.Crew;
import org.uctp.solver.search.flock.Search;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Snapshot;

/** A problem of 40 courses, 20 slots and 4 rooms, with space for every kind of move. */
final class Campus {
    static final Instance INSTANCE = instance();
    static final Budget ENDLESS = new Budget(Budget.UNLIMITED, Budget.UNLIMITED, () -> false);

    private Campus() {}

    private static Instance instance() {
        Sketch sketch = Sketch.week(4, 5).room("R", 9).room("S", 9).room("T", 9).room("U", 9);
        IntStream.range(0, 40).forEach(i -> sketch.courses("c" + i)
                .student("s" + i, "c" + i, "c" + (i + 1) % 40, "c" + (i + 9) % 40));
        return Instance.of(sketch.problem());
    }

    static <B extends Bird> B started(B bird) {
        bird.start(ENDLESS);
        return bird;
    }

    static Search search() {
        return new Search(INSTANCE, ENDLESS, new Crew(1), new SplittableRandom(1));
    }

    /** The meetings whose slot or room differs. */
    static List<Integer> changed(Snapshot before, Snapshot after) {
        return IntStream.range(0, INSTANCE.meetings)
                .filter(meeting ->
                        before.start(meeting) != after.start(meeting) || before.room(meeting) != after.room(meeting))
                .boxed()
                .toList();
    }
}
