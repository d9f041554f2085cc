/** How soon input beyond a limit is refused. */
package org.uctp.bench.limits;
