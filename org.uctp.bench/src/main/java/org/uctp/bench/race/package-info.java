/** Runs our solver and its peers on the same problems, and plots penalty against time. */
package org.uctp.bench.race;
