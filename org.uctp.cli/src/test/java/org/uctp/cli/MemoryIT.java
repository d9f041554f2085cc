package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.uctp.solver.model.Limits;

/** Gives the packaged command files that would not fit in its memory. */
class MemoryIT extends ProcessTestBase {
    private static final String SMALL_HEAP = "-Xmx128m";

    @Test
    void refusesTooManyStudentsWhicheverCommandReadsThem() throws Exception {
        writeLines("p.uctp", "course A course B\n", 500_001, number -> "student s" + number + " takes A, B");
        for (String command : List.of("solve ~/p.uctp", "format ~/p.uctp")) {
            assertRefused(
                    command,
                    "~/p.uctp:500002:9: error: a problem can have 500,000 students at most, and this makes 500,001;"
                            + " split it into several files");
        }
        assertEquals(List.of("p.uctp"), files());
    }

    @Test
    void refusesATimetableOfTooManyMeetings() throws Exception {
        write("p.uctp", PAIR);
        writeLines(
                "p.timetable",
                "uctp-timetable 1\nproblem \"p.uctp\"\n",
                1_000_000,
                number -> "C" + number + " meeting 1 at Mon 1 in R");
        assertRefused(
                "check ~/p.uctp ~/p.timetable",
                "~/p.timetable:50003:1: error: a problem can have 50,000 meetings at most, and this makes 50,001;"
                        + " split it into several files");
    }

    @Test
    void takesNoMemoryForWhatAHeaderOnlyPromises() throws Exception {
        writeLines("p.tim", "50000 5000 50000 500000\n", 10_000_000, number -> "1");
        run(packaged("check ~/p.tim", SMALL_HEAP))
                .assertRefused("~/p.tim:10000001:2: error: the file ends where it should say whether student 199");
    }

    @Test
    void refusesAFileThatIsTooLarge() throws Exception {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("p.uctp").toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertRefused(
                "check ~/p.uctp",
                "~/p.uctp: error: it is larger than the limit of 200 MB; split it into several files");
    }

    @Test
    void refusesASpreadsheetOfTooManyStudents() throws Exception {
        writeLines("e.csv", "student,course\n", 500_001, number -> "student-number-" + number + ",A");
        run(packaged("import ~/e.csv --out ~/p.uctp", SMALL_HEAP))
                .assertRefused("~/e.csv:500002:1: error: a problem can have 500,000 students at most");
    }

    @Test
    void refusesASpreadsheetThatIsOneEndlessCell() throws Exception {
        String line = "a".repeat(1000);
        writeLines("r.csv", "room,seats\n\"", 100_000, number -> line);
        run(packaged("import ~/r.csv --out ~/p.uctp", SMALL_HEAP))
                .assertRefused("~/r.csv:2:1: error: a row can have 1,000,000 characters at most");
    }

    @Test
    void refusesAWorkbookThatUnpacksToTooMuchWhateverItClaims() throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (long size = 0; size <= Limits.FILE_BYTES; size += megabyte.length) {
                zip.write(megabyte);
            }
        }
        byte[] workbook = packed.toByteArray();
        Files.write(folder.resolve("w.xlsx"), workbook);
        assertRefused(
                "import ~/w.xlsx --out ~/p.uctp",
                "~/w.xlsx: error: it unpacks to more than the limit of 200 MB; save the sheets that you need as CSV files");

        ByteBuffer fields = ByteBuffer.wrap(workbook).order(ByteOrder.LITTLE_ENDIAN);
        int directory = fields.getInt(workbook.length - 6);
        fields.putInt(directory + 24, 1000); // The size to which its part claims to unpack.
        Files.write(folder.resolve("w.xlsx"), workbook);
        run(packaged("import ~/w.xlsx --out ~/p.uctp", SMALL_HEAP)).assertRefused("~/w.xlsx: error: it is damaged");
    }

    @Test
    void saysHowToAllowMoreMemoryForALegalProblem() throws Exception {
        writeLines("p.uctp", "course A online\n", 500_000, number -> "student s" + number + " takes A");
        write("p.timetable", "old");
        Output output = run(packaged("solve ~/p.uctp", "-Xmx32m"));
        output.assertRefused("MB of memory that Java may use ran out; allow more, as in UCTP_JAVA_OPTIONS=-Xmx2g");
        assertEquals(1, output.err().lines().count(), output::err);
        assertEquals("old", read("p.timetable"));
    }

    private void assertRefused(String command, String message) throws Exception {
        assertEquals(new Output(2, "", message + System.lineSeparator()), run(packaged(command, SMALL_HEAP)));
    }

    private void writeLines(String name, String start, int count, IntFunction<String> line) throws IOException {
        try (Writer text = Files.newBufferedWriter(folder.resolve(name))) {
            text.write(start);
            for (int number = 0; number < count; number++) {
                text.append(line.apply(number)).append('\n');
            }
        }
    }
}
