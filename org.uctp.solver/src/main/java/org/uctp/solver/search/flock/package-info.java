/** Internal. What the algorithms share: birds, their formation, the threads that fly them, and the budget. */
package org.uctp.solver.search.flock;
