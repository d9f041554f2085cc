/** Models of Socha's problem for other solvers. */
package org.uctp.bench.peers;
