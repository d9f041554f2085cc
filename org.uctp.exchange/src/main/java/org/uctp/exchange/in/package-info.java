/** Reads spreadsheets: {@link org.uctp.exchange.in.Spreadsheets} for a problem, {@link org.uctp.exchange.in.Timetables} for a timetable. */
package org.uctp.exchange.in;
