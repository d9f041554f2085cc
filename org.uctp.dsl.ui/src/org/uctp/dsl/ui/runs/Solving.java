package org.uctp.dsl.ui.runs;

import java.util.Optional;

/**
 * A search that is under way.
 *
 * @param done how much of its budget is spent, from 0 to 1
 * @param trace how it has converged so far
 * @param best the best timetable so far; empty until there is a first
 * @param stop ends the search, which keeps its best
 */
public record Solving(double done, Trace trace, Optional<Draft> best, Runnable stop) {}
