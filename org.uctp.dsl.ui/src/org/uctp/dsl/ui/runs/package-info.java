/** Each problem's timetables: its runs, changes by hand, and what is saved. */
package org.uctp.dsl.ui.runs;
