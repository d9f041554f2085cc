package org.uctp.exchange.out;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Uid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Term;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

class CalendarTest extends ExportTestBase {
    private static final String PROBLEM_TEXT = """
            periods 09:00, 10:00, 23:00 of 60 minutes
            term 2027-10-12 to 2027-11-15 in "Europe/Berlin" except 2027-10-18, 2027-11-06 to 2027-11-09
            room R seats 9
            room Q seats 9
            course A "Ökonomie, I; II" lasts 2 periods
            course B online
            """;
    private static final String A_IN_R = "A meeting 1 at Mon 09:00 for 2 periods in R\n";

    @Test
    void keepsTheClockTimeOverAClockChangeAndSkipsHolidaysWhateverTheComputersZone() throws Exception {
        TimeZone usual = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            export(timetable(PROBLEM_TEXT, A_IN_R + "B meeting 1 at Tue 23:00"), "t.ics");
        } finally {
            TimeZone.setDefault(usual);
        }
        assertEquals(
                List.of(
                        "t.ics 2027-10-25T07:00:00Z 2027-10-25T09:00:00Z A Ökonomie, I; II R",
                        "t.ics 2027-11-01T08:00:00Z 2027-11-01T10:00:00Z A Ökonomie, I; II R",
                        "t.ics 2027-11-15T08:00:00Z 2027-11-15T10:00:00Z A Ökonomie, I; II R",
                        "t.ics 2027-10-12T21:00:00Z 2027-10-12T22:00:00Z B Online",
                        "t.ics 2027-10-19T21:00:00Z 2027-10-19T22:00:00Z B Online",
                        "t.ics 2027-10-26T21:00:00Z 2027-10-26T22:00:00Z B Online",
                        "t.ics 2027-11-02T22:00:00Z 2027-11-02T23:00:00Z B Online"),
                Programs.python("occurrences.py", List.of(folder.resolve("t.ics"))).stream()
                        .map(line -> URLDecoder.decode(line, UTF_8))
                        .toList());
    }

    @Test
    void anIndependentParserFindsEveryMeetingOnEveryTeachingDayAndNoOther() throws Exception {
        List<Path> files = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int seed = 0; seed < 40; seed++) {
            Timetable timetable = AwkwardTimetables.of(seed);
            String name = "seed" + seed + ".ics";
            files.add(export(timetable, name));
            for (Meeting meeting : timetable.problem().meetings()) {
                occurrences(timetable, meeting).forEach(times -> expected.add(name + " " + times));
            }
        }
        List<String> found = Programs.python("occurrences.py", files);
        assertEquals(expected.size(), found.size());
        for (int i = 0; i < found.size(); i++) {
            assertEquals(expected.get(i), found.get(i).replaceFirst(" \\S+ \\S+$", ""));
        }
    }

    /** Walks through the term day by day. */
    private static Stream<String> occurrences(Timetable timetable, Meeting meeting) {
        Week week = timetable.problem().week();
        Term term = timetable.problem().term().orElseThrow();
        List<Integer> slots = timetable.slotsOf(meeting);
        return term.first()
                .datesUntil(term.last().plusDays(1))
                .filter(date -> !slots.isEmpty()
                        && date.getDayOfWeek().name().equals(week.days().get(week.day(slots.get(0)))))
                .filter(date -> term.holidays().stream()
                        .allMatch(free -> date.isBefore(free.first()) || date.isAfter(free.last())))
                .map(date -> date.atTime(week.starts().get(week.period(slots.get(0))))
                        .atZone(term.zone())
                        .toInstant())
                .map(start ->
                        start + " " + start.plus(Duration.ofHours(slots.size()).minusMinutes(10)));
    }

    @Test
    void namesStayTextAndLinesStayShort() throws Exception {
        for (int seed = 0; seed < 200; seed++) {
            Timetable timetable = AwkwardTimetables.of(seed);
            List<Meeting> held = timetable.problem().meetings().stream()
                    .filter(meeting -> occurrences(timetable, meeting).findAny().isPresent())
                    .toList();
            Path file = export(timetable, seed + ".ics");
            for (String line : Files.readString(file).split("\r\n", -1)) {
                assertTrue(line.getBytes(UTF_8).length <= 75 && !line.contains("\n"), "seed " + seed + ": " + line);
            }
            assertEquals(held.size(), Set.copyOf(values(file, "UID")).size(), "seed " + seed);
            assertEquals(
                    held.stream()
                            .map(meeting -> meeting.course().name() + " "
                                    + meeting.course().title())
                            .toList(),
                    values(file, "SUMMARY"),
                    "seed " + seed);
            assertEquals(
                    held.stream()
                            .map(meeting -> timetable
                                    .placement(meeting)
                                    .flatMap(Placement::room)
                                    .orElseThrow()
                                    .name())
                            .toList(),
                    values(file, "LOCATION"),
                    "seed " + seed);
        }
    }

    @Test
    void aRevisedExportUpdatesItsEventsAndLeavesThoseOfAnotherTerm() throws Exception {
        Path file = export(timetable(PROBLEM_TEXT, A_IN_R), "t.ics");
        List<String> uids = values(file, "UID");
        int sequence = Integer.parseInt(values(file, "SEQUENCE").get(0));
        String revised = "timetable \"Second draft\" course New "
                + PROBLEM_TEXT
                        .replace("10-12 to 2027-11-15", "10-11 to 2027-12-15")
                        .replace("Ökonomie", "Economics");

        export(timetable(revised, "A meeting 1 at Fri 09:00 for 2 periods in Q"), "t.ics");
        assertEquals(uids, values(file, "UID"));
        assertTrue(Integer.parseInt(values(file, "SEQUENCE").get(0)) > sequence);

        export(timetable(PROBLEM_TEXT.replace("2027", "2028"), A_IN_R), "t.ics");
        assertEquals(1, values(file, "UID").size());
        assertNotEquals(uids, values(file, "UID"));
    }

    @Test
    void theSequenceRisesWithTimeWithoutTheEarlierFile() {
        Instant now = Instant.parse("2027-09-01T10:00:00Z");
        List<Integer> sequences = Stream.of(now, now.plusSeconds(1))
                .map(time -> Revision.after(folder.resolve("none.ics"), new Uid("id"), time)
                        .stamps("CONFIRMED"))
                .flatMap(List::stream)
                .filter(Sequence.class::isInstance)
                .map(stamp -> Integer.valueOf(stamp.getValue()))
                .toList();
        assertTrue(sequences.get(0) < sequences.get(1), sequences.toString());
    }

    @Test
    void aMeetingThatLeavesACalendarStaysCancelledUntilItReturns() throws Exception {
        Timetable inR = timetable(PROBLEM_TEXT, A_IN_R);
        Timetable inQ = timetable(PROBLEM_TEXT, A_IN_R.replace("in R", "in Q"));
        Path file = export(inR, "t.ics", Owner.Kind.ROOM, "R");
        List<String> uids = values(file, "UID");
        for (int revision = 0; revision < 2; revision++) {
            export(inQ, "t.ics", Owner.Kind.ROOM, "R");
            assertEquals(List.of("CANCELLED"), values(file, "STATUS"));
            assertEquals(uids, values(file, "UID"));
            assertEquals(List.of("A Ökonomie, I; II"), values(file, "SUMMARY"));
        }
        assertEquals(List.of("CONFIRMED"), values(export(inR, "t.ics", Owner.Kind.ROOM, "R"), "STATUS"));
    }

    @Test
    void nothingIsTakenFromSomeoneElsesCalendarOrFromADamagedFile() throws Exception {
        Timetable timetable = timetable(PROBLEM_TEXT, A_IN_R);
        Path file = export(timetable, "t.ics", Owner.Kind.ROOM, "R");
        assertEquals(List.of(), values(export(timetable, "t.ics", Owner.Kind.ROOM, "Q"), "UID"));
        Files.write(file, new byte[] {(byte) 0xC3, 0x28});
        assertEquals(List.of("CONFIRMED"), values(export(timetable, "t.ics"), "STATUS"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9, 14, 15, 32})
    void theLinesThatItAsksForAreEnough(int periods) throws Exception {
        List<String> lines = refusal(to("t.ics"), "periods " + periods)
                .lines()
                .map(line -> line.substring(line.indexOf("like: ") + "like: ".length()))
                .toList();
        Problem mended = problem(String.join("\n", lines));
        to("t.ics").check(mended);
        assertEquals(periods, mended.week().periods());
    }

    @Test
    void asksForTheFirstWeekdayOfDaysWithoutEnglishNames() throws Exception {
        String german = "days Mo, Di " + PROBLEM_TEXT;
        assertEquals(
                "p.uctp: error: a calendar needs weekdays, and the names Mo and Di do not tell them;"
                        + " say which weekday Mo is, as in --first-day Monday",
                refusal(to("t.ics"), german));
        to("t.ics").startingOn(DayOfWeek.SUNDAY).write(timetable(german, "B meeting 1 at Di 09:00"));
        assertEquals(List.of("20271025T090000"), values(folder.resolve("t.ics"), "DTSTART;TZID=Europe/Berlin"));
    }

    @Test
    void knowsEnglishWeekdaysInAnyOrderAndSpelling() {
        assertEquals(
                Optional.of(List.of(DayOfWeek.SATURDAY, DayOfWeek.TUESDAY, DayOfWeek.THURSDAY)),
                Weekdays.named(problem("days saturday, TUES, Thurs.").week()));
        assertTrue(Export.needsFirstWeekday(problem("days Mon, Monday").week()));
    }

    @Test
    void refusesAWeekThatItWouldHaveToMisdate() {
        Export export = to("t.ics").startingOn(DayOfWeek.SUNDAY);
        assertTrue(
                refusal(export, "days a, b, c, d, e, f, g, h " + PROBLEM_TEXT).contains("this week has 8"));
        assertTrue(refusal(export, PROBLEM_TEXT).contains("first day is Mon"));
        assertTrue(refusal(export, PROBLEM_TEXT.replace("2027-11-15", "9999-12-31"))
                .contains("correct the 'term' line"));
    }

    /** The values of a property, unfolded and unescaped as RFC 5545 says. */
    private static List<String> values(Path file, String property) throws IOException {
        return Files.readString(file)
                .replace("\r\n ", "")
                .lines()
                .filter(line -> line.startsWith(property + ":"))
                .map(line -> Pattern.compile("\\\\(.)")
                        .matcher(line.substring(property.length() + 1))
                        .replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "$1"))
                .toList();
    }
}
