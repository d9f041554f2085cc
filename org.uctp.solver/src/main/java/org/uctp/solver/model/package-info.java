/**
 * The immutable {@link org.uctp.solver.model.Problem} and {@link org.uctp.solver.model.Timetable}.
 *
 * <p>Days, periods and slots count from 0, and a course's meetings from 1. The parts of a problem refer to each other
 * by name. A value that makes no sense is refused with an {@link java.lang.IllegalArgumentException}; one that only
 * makes the problem impossible is accepted, and left to the diagnosis.
 */
package org.uctp.solver.model;
