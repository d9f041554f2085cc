/** The wizard that saves a timetable as a web page, a spreadsheet or a calendar. */
package org.uctp.dsl.ui.exporting;
