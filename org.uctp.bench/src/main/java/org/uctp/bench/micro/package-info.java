/** JMH benchmarks of the solver's hot paths. */
package org.uctp.bench.micro;
