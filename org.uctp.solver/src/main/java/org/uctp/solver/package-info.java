/** The entry point: a {@link org.uctp.solver.Solver} turns a problem into a verified timetable. */
package org.uctp.solver;
