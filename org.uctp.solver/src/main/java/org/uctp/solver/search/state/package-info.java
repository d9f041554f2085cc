/**
 * Internal. A timetable under search, in flat arrays: it never breaks a hard rule, and keeps its penalty up to date.
 * Meetings and rooms are numbers here, and -1 stands for none.
 */
package org.uctp.solver.search.state;
