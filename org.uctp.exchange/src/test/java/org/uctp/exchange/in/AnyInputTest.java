package org.uctp.exchange.in;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.exchange.in.Workbooks.sheet;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Problem;

/** Seeded properties: any name stays text, and any damage gives a sound problem or a message with its place. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AnyInputTest extends ImportTestBase {
    private static final int ROUNDS = Integer.getInteger("uctp.rounds", 300);
    private static final List<String> PIECES = List.of(
            "=1+1",
            "@SUM(A1,B1)",
            "-2",
            "+x",
            "'",
            "\"",
            "\\",
            "\\u0041",
            "//",
            "/*",
            "*/",
            "<b>",
            "&amp;",
            ",",
            ";",
            "room",
            "course X",
            "takes",
            "daily",
            "of",
            "007",
            "09:00",
            "2027-01-01",
            "ß",
            "עברית",
            "日本",
            "😀",
            "${x}",
            "%s");
    private static final List<String> DAMAGE = List.of(
            ",",
            ";",
            "\"",
            "\n",
            "\t",
            " ",
            "-",
            "+",
            "(",
            ":",
            "0",
            "99",
            "99999999999",
            "E",
            "1e99",
            "ZZZZZZ",
            "x",
            "Sun",
            "23:30",
            "course",
            "group",
            "\u00FF",
            "\u0000",
            "<",
            ">");
    private static final List<String> TABLES = List.of(
            "room,seats,features,unavailable\nA,30,\"sink, stage\",Mon 1-3\nB,12,,Sat 09:00 to 11:00; Tue 10:00\n",
            "course;title;lecturer;meetings;length;expected;after;avoids\nA;Art;L1, L2;2;2+1;30;;Fri 9\nB;;L1;1;1;;A;daily 1\n",
            "student,group,size,courses\ns1,,,A;B\n,g,20,A\n",
            "student,A1,B1\ns1,x,\ns2,1,0\n",
            "course,meeting,day,period,start,length,room\nA,1,Mon,1,09:00,1,R\nA,2,Tue,2,10:00,1,R\nB,,Wed,1,,,\n");
    private static final String PROBLEM =
            "periods 09:00, 10:00\nroom R seats 9\ncourse A meets 2 times\ncourse B\nstudent s1 takes A\n";

    private final Problem problem = Document.parse(PROBLEM).problem().orElseThrow();
    private int results;
    private int refusals;

    @Test
    void keepsAnyNameAsText() throws Exception {
        for (int seed = 0; seed < ROUNDS / 3; seed++) {
            Random random = new Random(seed);
            String name = seed < PIECES.size() ? PIECES.get(seed) : pick(PIECES, random) + pick(PIECES, random);
            String cell = CSVFormat.RFC4180.format(name);
            byte[] workbook = Workbooks.of(book -> {
                sheet(book, "a", "room|seats", name + "|#1");
                sheet(book, "b", "course|title|meetings", name + "|" + name + "|#1");
                sheet(book, "c", "student|course|notes", name + "|" + name + "|n");
            });
            String text = text(csv(
                            "room,seats\n" + cell + ",1",
                            "course,title,meetings\n" + cell + "," + cell + ",1",
                            "student,course,notes\n" + cell + "," + cell + ",n")
                    .toProblem());
            Problem read = Document.parse(text).problem().orElseThrow();
            assertEquals(name, read.rooms().get(0).name(), text);
            assertEquals(name, read.course(name).orElseThrow().title(), text);
            assertEquals(List.of(Attendee.student(name, name)), read.attendees(), text);
            assertEquals(text, text(imported(file("a.xlsx", workbook))));
        }
    }

    @Test
    void survivesAnyDamageToACsvFile() throws Exception {
        for (int seed = 0; seed < 5 * ROUNDS; seed++) {
            Random random = new Random(seed);
            String damaged = damage(TABLES.get(seed % TABLES.size()), random);
            assertSurvives(file("a.csv", damaged.getBytes(ISO_8859_1)), seed + ":\n" + damaged);
        }
        assertSawBothOutcomes();
    }

    @Test
    void survivesAnyDamageInsideAWorkbook() throws Exception {
        byte[] sound = workbook();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            String target =
                    pick(List.of("sheet1.xml", "sheet2.xml", "sharedStrings", "styles", "workbook", "Types"), random);
            byte[] damaged = Workbooks.edit(sound, (part, xml) -> part.contains(target) ? damage(xml, random) : xml);
            assertSurvives(file("a.xlsx", damaged), Integer.toString(seed));
        }
        assertSawBothOutcomes();
    }

    @Test
    void neverMisreadsAWorkbookWhoseBytesAreDamaged() throws Exception {
        byte[] sound = workbook();
        String expected = text(imported(file("a.xlsx", sound)));
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            byte[] damaged = seed % 5 == 0 ? Arrays.copyOf(sound, 1 + random.nextInt(sound.length)) : sound.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertEquals(expected, text(imported(file("a.xlsx", damaged))), "seed " + seed);
                results++;
            } catch (BadFileException fault) {
                assertLocated(fault.getMessage());
            }
        }
        assertSawBothOutcomes();
    }

    private static byte[] workbook() throws Exception {
        return Workbooks.of(book -> {
            sheet(book, "Rooms", "room|seats", "#7|#30", "B|#12")
                    .style(1, 0)
                    .format("000")
                    .set();
            sheet(book, "Enrolments", "student|course", "s1|A", "s2|B");
        });
    }

    private void assertSurvives(Path file, String seed) {
        assertDoesNotThrow(() -> readInEveryWay(file), "seed " + seed);
    }

    private void readInEveryWay(Path file) {
        try {
            Spreadsheets sheets = Spreadsheets.read(List.of(file));
            for (Outcome outcome : List.of(sheets.toProblem(), sheets.into("p.uctp", PROBLEM))) {
                if (outcome.text().isPresent()) {
                    text(outcome);
                    results++;
                } else {
                    assertLocated(messages(outcome).stream()
                            .filter(message -> message.contains(": error: "))
                            .findFirst()
                            .orElseThrow());
                }
            }
            Timetables.read(file, problem);
        } catch (BadFileException fault) {
            assertLocated(fault.getMessage());
        }
    }

    private void assertLocated(String message) {
        assertTrue(shorten(message).matches("a\\.(csv|xlsx)(\\[.*])?(:\\d+:\\d+)?: error: .+"), message);
        refusals++;
    }

    private void assertSawBothOutcomes() {
        assertTrue(results > 10 && refusals > 10, results + " results, " + refusals + " refusals");
    }

    private static String damage(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int left = 1 + random.nextInt(2); left > 0 && !damaged.isEmpty(); left--) {
            int at = random.nextInt(damaged.length());
            switch (random.nextInt(6)) {
                case 0 -> damaged.setLength(at);
                case 1 -> damaged.delete(at, at + 1 + random.nextInt(8));
                case 2 -> damaged.replace(at, at + 1, pick(DAMAGE, random));
                default -> damaged.insert(at, pick(DAMAGE, random));
            }
        }
        return damaged.toString();
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
