package org.uctp.bench.limits;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.uctp.solver.model.Limits;

/** A file that is beyond a limit, and shows it as late as it can: its last row is the one too many. */
enum Excess {
    TOO_LARGE("large.csv", "limit of 200 MB"),
    UNPACKS_TO_TOO_MUCH("packed.xlsx", "limit of 200 MB"),
    PROMISED_STUDENTS("promise.tim", "from 0 to 500000"),
    ROOMS_IN_CSV("rooms.csv", "5,000 rooms at most"),
    MEETINGS_IN_CSV("courses.csv", "50,000 meetings at most"),
    MEETINGS_IN_ENROLMENTS("many-courses.csv", "50,000 meetings at most"),
    STUDENTS_IN_TEXT("students.uctp", "500,000 students at most"),
    STUDENTS_IN_CSV_LISTS("lists.csv", "500,000 students at most"),
    STUDENTS_IN_CSV_PAIRS("pairs.csv", "500,000 students at most"),
    STUDENTS_IN_CSV_BY_COURSE("by-course.csv", "500,000 students at most"),
    STUDENTS_IN_A_WORKBOOK("students.xlsx", "500,000 students at most"),
    A_GROUP_AMONG_STUDENTS("mixed.csv", "500,000 students at most"),
    LARGEST_TEXT("largest.uctp", "500,000 students at most"),
    LARGEST_CSV("largest.csv", "500,000 students at most"),
    LARGEST_CSV_BY_COURSE("largest-by-course.csv", "500,000 students at most");

    private static final int COURSES = 2000;
    private static final int COURSES_EACH = 6;
    private static final int ENROLMENTS = COURSES_EACH * Limits.STUDENTS;
    private static final int CLASS_SIZE = ENROLMENTS / Limits.MEETINGS;

    // So many courses each make a file of nearly 200 MB.
    private static final int MOST_IN_TEXT = 58;
    private static final int MOST_IN_CSV = 30;

    private final String fileName;
    private final String cause;

    Excess(String fileName, String cause) {
        this.fileName = fileName;
        this.cause = cause;
    }

    /** What the refusal must say. */
    String cause() {
        return cause;
    }

    Path writeIn(Path folder) throws IOException {
        Path file = folder.resolve(fileName);
        return switch (this) {
            case TOO_LARGE -> tooLarge(file);
            case UNPACKS_TO_TOO_MUCH -> packedZeros(file);
            case PROMISED_STUDENTS -> Files.writeString(file, "400 10 10 " + (Limits.STUDENTS + 1) + "\n");
            case ROOMS_IN_CSV -> lines(file, "room,seats", Limits.ROOMS, i -> "R" + i + ",30");
            case MEETINGS_IN_CSV -> lines(file, "course,meetings", Limits.MEETINGS, i -> "C" + i + ",1");
            case MEETINGS_IN_ENROLMENTS ->
                lines(file, "student,course", ENROLMENTS, i -> "s" + i % Limits.STUDENTS + ",C" + i / CLASS_SIZE);
            case STUDENTS_IN_TEXT -> text(file, COURSES_EACH);
            case STUDENTS_IN_CSV_LISTS ->
                lines(
                        file,
                        "student,courses",
                        Limits.STUDENTS,
                        i -> "s" + i + "," + joined(COURSES_EACH, ";", k -> course(i, k)));
            case STUDENTS_IN_CSV_PAIRS -> pairs(file, COURSES_EACH);
            case STUDENTS_IN_CSV_BY_COURSE -> pairsByCourse(file, COURSES_EACH);
            case STUDENTS_IN_A_WORKBOOK -> workbook(file);
            case A_GROUP_AMONG_STUDENTS ->
                lines(
                        file,
                        "student,course,group,size",
                        ENROLMENTS,
                        i -> i == ENROLMENTS ? ",C0,g,1" : "s" + i / COURSES_EACH + ",C" + i % COURSES + ",,");
            case LARGEST_TEXT -> text(file, MOST_IN_TEXT);
            case LARGEST_CSV -> pairs(file, MOST_IN_CSV);
            case LARGEST_CSV_BY_COURSE -> pairsByCourse(file, MOST_IN_CSV);
        };
    }

    private static Path text(Path file, int coursesEach) throws IOException {
        return lines(
                file,
                joined(COURSES, "\n", i -> "course C" + i),
                Limits.STUDENTS,
                i -> "student s" + i + " takes " + joined(coursesEach, ", ", k -> course(i, k)));
    }

    private static Path pairs(Path file, int coursesEach) throws IOException {
        return lines(
                file,
                "student,course",
                Limits.STUDENTS,
                i -> joined(coursesEach, "\n", k -> "s" + i + "," + course(i, k)));
    }

    /** No student's rows follow each other. */
    private static Path pairsByCourse(Path file, int coursesEach) throws IOException {
        int rows = coursesEach * Limits.STUDENTS;
        return lines(
                file,
                "student,course",
                rows,
                i -> "s" + (i == rows ? Limits.STUDENTS : i % Limits.STUDENTS) + ",C" + i / (rows / COURSES));
    }

    private static String course(int student, int choice) {
        return "C" + (7 * student + (1 + student % 331) * choice) % COURSES;
    }

    private static String joined(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    private static Path lines(Path file, String first, int limit, IntFunction<String> line) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(first + "\n");
            for (int i = 0; i <= limit; i++) {
                out.write(line.apply(i) + "\n");
            }
        }
        return file;
    }

    private static Path workbook(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "bench", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Enrolments");
            sheet.value(0, 0, "student");
            sheet.value(0, 1, "courses");
            for (int i = 0; i <= Limits.STUDENTS; i++) {
                int student = i;
                sheet.value(i + 1, 0, "s" + i);
                sheet.value(i + 1, 1, joined(COURSES_EACH, ";", k -> course(student, k)));
            }
        }
        return file;
    }

    private static Path tooLarge(Path file) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(Limits.FILE_BYTES + 1L);
        }
        return file;
    }

    private static Path packedZeros(Path file) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] zeros = new byte[1 << 20];
            for (long written = 0; written <= Limits.FILE_BYTES; written += zeros.length) {
                out.write(zeros);
            }
        }
        return file;
    }
}
