/** Timetables as pages, spreadsheets and calendars. {@link org.uctp.exchange.out.Export} is the way in. */
package org.uctp.exchange.out;
