package org.uctp.exchange.out;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;

class BookTest extends ExportTestBase {
    private static final String PROBLEM_TEXT = """
            days Mon, Tue
            periods 09:00, 10:00, 11:00 of 50 minutes
            room R seats 9
            lecturer L1
            course 007 "Ökonomie" lasts 2 + 1 periods taught by L1
            course B online
            group G of 7 takes 007
            """;
    private static final String PLACEMENTS = "007 meeting 1 at Tue 10:00 for 2 periods in R";

    @Test
    void hasAnIndexAListAndAGridForEach() throws Exception {
        Map<String, Map<String, Object>> book = read(export(timetable(PROBLEM_TEXT, PLACEMENTS), "t.xlsx"));
        assertEquals(List.of("Index", "Meetings", "Room R", "Lecturer L1", "Group G"), List.copyOf(book.keySet()));
        assertEquals(
                List.of("007", "Ökonomie", 1, "Tue", 2, "10:00", 2, "R", "L1", 7),
                "ABCDEFGHIJ"
                        .chars()
                        .mapToObj(column -> book.get("Meetings").get((char) column + "2"))
                        .toList());
        assertEquals("B", book.get("Meetings").get("A4"));
    }

    @Test
    void showsOneOwnersLongMeetingAsOneCellAndNamesWhatIsUnplaced() throws Exception {
        Path file = export(timetable(PROBLEM_TEXT, PLACEMENTS), "t.xlsx", Owner.Kind.GROUP, "G");
        Map<String, Map<String, Object>> book = read(file);
        assertEquals(List.of("Group G", "Meetings"), List.copyOf(book.keySet()));
        assertEquals(
                Map.of(
                        "A1", "Group G",
                        "A2", "Timetable",
                        "B4", "Mon",
                        "C4", "Tue",
                        "A5", "09:00–09:50",
                        "A6", "10:00–10:50",
                        "A7", "11:00–11:50",
                        "C6", "007\nÖkonomie\n10:00–11:50\nR\nL1",
                        "A9", "Without a time: 007 meeting 2"),
                book.get("Group G"));
        assertFalse(book.get("Meetings").containsKey("A4"));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            String sheet = new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(), UTF_8);
            assertTrue(sheet.contains("<mergeCell ref=\"C6:C7\"/>"), sheet);
        }
    }

    @Test
    void namesStayTextAndSheetsKeepToExcelsRules() throws Exception {
        for (int seed = 0; seed < 40; seed++) {
            Timetable timetable = AwkwardTimetables.of(seed);
            Problem problem = timetable.problem();
            Map<String, Map<String, Object>> book = read(export(timetable, "t.xlsx"));
            List<String> sheets = List.copyOf(book.keySet());
            assertEquals(
                    11,
                    sheets.stream()
                            .map(name -> name.toLowerCase(Locale.ROOT))
                            .distinct()
                            .count(),
                    "seed " + seed);
            assertTrue(
                    sheets.stream().allMatch(name -> name.length() <= 31 && name.matches("[^\\[\\]:*?/\\\\'\\n\\t]+")),
                    "seed " + seed);
            for (Meeting meeting : problem.meetings()) {
                Course course = meeting.course();
                assertEquals(course.name(), book.get("Meetings").get("A" + (meeting.index() + 2)), "seed " + seed);
                timetable.placement(meeting).flatMap(Placement::room).ifPresent(room -> {
                    Map<String, Object> grid =
                            book.get(sheets.get(2 + problem.rooms().indexOf(room)));
                    assertEquals("Room " + room.name(), grid.get("A1"));
                    assertTrue(undirected(grid.values()).contains(course.name() + "\n" + course.title()), room.name());
                });
            }
        }
    }

    @Test
    void eachLineOfACellWithARightToLeftNameKeepsItsOwnDirection() throws Exception {
        Timetable timetable =
                timetable("room R seats 1 course חדר lasts 2 periods", "חדר meeting 1 at Mon 1 for 2 periods in R");
        assertEquals(
                "%cחדר%c\n%cperiods 1–2%c".formatted(0x202B, 0x202C, 0x202A, 0x202C),
                read(export(timetable, "t.xlsx")).get("Room R").get("B5"));
    }

    @Test
    void roomsThatExcelCannotTellApartGetSheetsOfTheirOwn() throws Exception {
        Timetable timetable = timetable("room \"a/b\" seats 1 room \"A:B\" seats 1", "");
        assertEquals(
                List.of("Index", "Meetings", "Room a-b", "Room A-B (2)"),
                List.copyOf(read(export(timetable, "t.xlsx")).keySet()));
    }

    @Test
    void aForbiddenCharacterShowsAndATextTooLongForACellIsCut() throws Exception {
        Course course = Course.named("a\u0000b\uD800").title("x".repeat(40_000)).build();
        Map<String, Object> list = read(export(
                        Timetable.empty(Problem.builder().course(course).build()), "t.xlsx"))
                .get("Meetings");
        assertEquals("a␀b\uFFFD", list.get("A2"));
        assertEquals("x".repeat(32_766) + "…", list.get("B2"));
    }

    @Test
    void saysWhenThereAreTooManyStudentsForASheetEach() throws Exception {
        Problem.Builder builder = Problem.builder().room(Room.of("R", 1));
        IntStream.rangeClosed(0, Book.MOST_STUDENTS)
                .forEach(number -> builder.attendee(Attendee.student("s" + number)));
        Problem problem = builder.build();
        Map<String, Map<String, Object>> book = read(export(Timetable.empty(problem), "t.xlsx"));
        assertEquals(Set.of("Index", "Meetings", "Room R"), book.keySet());
        String note = to("t.xlsx").notes(problem).get(0);
        assertTrue(
                note.startsWith("The 501 students have no grids")
                        && book.get("Index").containsValue(note),
                note);
        assertEquals(
                List.of(),
                to("t.xlsx").only(new Owner(Owner.Kind.STUDENT, "s1")).notes(problem));
    }

    private static String undirected(Object cells) {
        return cells.toString().replaceAll("[\\x{202A}-\\x{202C}]", "");
    }

    /** The filled cells by sheet and address. It fails on any that is neither text nor a number. */
    private static Map<String, Map<String, Object>> read(Path file) throws IOException {
        Map<String, Map<String, Object>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .flatMap(Row::stream)
                                .filter(cell -> cell != null
                                        && (cell.getFormula() != null
                                                || !cell.getText().isEmpty()))
                                .collect(Collectors.toMap(
                                        cell -> cell.getAddress().toString(), BookTest::value)));
            }
        }
        return sheets;
    }

    private static Object value(Cell cell) {
        return switch (cell.getType()) {
            case NUMBER -> cell.asNumber().intValueExact();
            // Excel reads _x0041_ as the character of that number, which this reader does not.
            case STRING ->
                Pattern.compile("_x(\\p{XDigit}{4})_")
                        .matcher(cell.asString())
                        .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
            default -> throw new AssertionError(cell.getAddress() + " is of type " + cell.getType());
        };
    }
}
