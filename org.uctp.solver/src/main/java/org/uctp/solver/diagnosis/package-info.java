/** Says why a problem has no complete timetable, and where a meeting could go in one that is there. */
package org.uctp.solver.diagnosis;
