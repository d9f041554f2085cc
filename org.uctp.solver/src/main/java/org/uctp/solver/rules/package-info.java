/** Internal. What the rules imply for a problem, shared by the plain scorer, the diagnosis and the search. */
package org.uctp.solver.rules;
