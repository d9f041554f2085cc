/** Fits a table with a row for each meeting to a problem. */
package org.uctp.exchange.in.timetable;
