/** How time and memory scale: with the size of a university, and with threads. */
package org.uctp.bench.scale;
