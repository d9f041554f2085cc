package org.uctp.solver;

import java.time.Duration;
import org.uctp.solver.model.Timetable;

/**
 * How far a search has come, and the best that it has found.
 *
 * @param iteration the finished iterations; 0 after the start
 * @param elapsed the time since the search began
 * @param done the share of the budget that is spent, from 0 to 1
 * @param unplaced how many meetings the best timetable leaves unplaced
 * @param penalty its penalty
 * @param best that timetable, whose rooms are not yet settled; the same object until a better one is found
 */
public record Progress(long iteration, Duration elapsed, double done, int unplaced, long penalty, Timetable best) {}
