/** The files that the benchmarks read. */
package org.uctp.bench.files;
