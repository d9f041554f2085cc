/**
 * Internal. The two algorithms of Lam, Asmuni and Fong, "A Modified Migrating Bird Optimization for University Course
 * Timetabling Problem", Jurnal Teknologi 72:1 (2015). Their moves name the room, and pass nobody on to another one.
 */
package org.uctp.solver.search.paper;
