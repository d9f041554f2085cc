package org.uctp.solver;

import java.time.Duration;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

/**
 * The outcome of a search.
 *
 * @param timetable the best timetable found; it breaks no hard rule, but may leave meetings unplaced
 * @param score what the plain scorer says of it
 * @param algorithm the algorithm that found it
 * @param seed the seed
 * @param iterations how many iterations were flown
 * @param elapsed the search's wall time
 * @param stopped whether it was told to stop
 */
public record Result(
        Timetable timetable,
        Score score,
        Algorithm algorithm,
        long seed,
        long iterations,
        Duration elapsed,
        boolean stopped) {}
