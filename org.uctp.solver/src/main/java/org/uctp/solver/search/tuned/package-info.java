/** Internal. The default algorithm: the flock of M-MBO, with birds that anneal where the paper's climb. */
package org.uctp.solver.search.tuned;
