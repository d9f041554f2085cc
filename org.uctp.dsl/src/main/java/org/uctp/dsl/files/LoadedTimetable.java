package org.uctp.dsl.files;

import java.util.List;
import org.uctp.dsl.document.Finding;
import org.uctp.solver.model.Timetable;

/**
 * A saved timetable, opened against a problem that may have changed since.
 *
 * @param timetable all of it that still has a meaning; it may break hard rules
 * @param misfits a warning for all that has not, and for each meeting that the file lacks
 */
public record LoadedTimetable(Timetable timetable, List<Finding> misfits) {}
