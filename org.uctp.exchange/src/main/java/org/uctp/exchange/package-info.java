/** Exchange with other programs: spreadsheets come in, and pages, spreadsheets and calendars go out. */
package org.uctp.exchange;
