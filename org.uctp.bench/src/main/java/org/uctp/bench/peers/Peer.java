package org.uctp.bench.peers;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.uctp.solver.model.Timetable;

/** Another solver, with a model of the problem. */
public interface Peer {
    /**
     * What a peer ends with.
     *
     * @param timetable its best timetable, which may be incomplete or break hard rules
     * @param objective the penalty by the peer's own reckoning; empty if it never came to reckon one
     */
    record Answer(Timetable timetable, OptionalLong objective) {}

    /**
     * Builds the model and searches, both within the time.
     *
     * @param listener told, on any thread, of each new best timetable that the peer holds to be feasible; making the
     *     timetable is put off so that it takes none of the peer's time
     */
    Answer solve(Socha problem, Duration time, int seed, int threads, Consumer<Supplier<Timetable>> listener);
}
