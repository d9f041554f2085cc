/** The benchmark formats of Socha's instances and the timetabling competitions: {@code .tim} and {@code .sln}. */
package org.uctp.solver.tim;
