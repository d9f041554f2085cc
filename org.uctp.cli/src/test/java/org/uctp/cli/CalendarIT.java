package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CalendarIT extends ProcessTestBase {
    @Test
    void aCalendarOwesNothingToTheComputersSettingsOrToTheNetwork() throws Exception {
        write("p.uctp", """
                periods 09:00, 10:00
                term 2027-10-25 to 2027-11-01 in "Europe/Berlin"
                course A online
                pin A at Fri 09:00
                """);
        Output output = run(packaged(
                        "solve ~/p.uctp --iterations 1 --out ~/t.ics",
                        "-Duser.timezone=Pacific/Honolulu",
                        "-Duser.language=ar",
                        "-Duser.country=EG",
                        "-verbose:class"))
                .assertExit(0);
        assertEquals(
                List.of(
                        "TZOFFSETTO:+0100",
                        "TZOFFSETTO:+0200",
                        "TZOFFSETTO:+0100",
                        "DTSTART;TZID=Europe/Berlin:20271029T090000",
                        "RRULE:FREQ=WEEKLY;UNTIL=20271101T225959Z"),
                read("t.ics")
                        .lines()
                        .filter(line -> line.matches("(TZOFFSETTO|DTSTART;|RRULE).*"))
                        .toList());
        // These are the classes through which iCal4j can fetch time zones.
        assertTrue(output.out().contains("net.fortuna.ical4j.model.component.VTimeZone "));
        assertFalse(Pattern.compile("TimeZone(RegistryImpl|Loader|Updater) ")
                .matcher(output.out())
                .find());
    }
}
