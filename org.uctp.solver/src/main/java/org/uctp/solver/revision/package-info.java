/** How one timetable differs from another. */
package org.uctp.solver.revision;
