/** The plain scorer: it itemises every broken rule and every penalty, and verifies each result of the search. */
package org.uctp.solver.score;
