/** The commands that solve a problem or open a timetable, and the job that does the search. */
package org.uctp.dsl.ui.solving;
