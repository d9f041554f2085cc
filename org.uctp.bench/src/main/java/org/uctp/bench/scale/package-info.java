/** How long a whole university takes, and how much memory. */
package org.uctp.bench.scale;
