/** Internal. Gets meetings placed: by graph colouring first, and then by a repair that ejects what is in the way. */
package org.uctp.solver.search.start;
