package org.uctp.exchange.in;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is wrong or ambiguous gets a message with its file, row, column and cause, and no problem comes of it. */
class RefusalsTest extends ImportTestBase {
    /** A tilde stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            room,seats~A,1~~B,about 30         | 4:2: error: the number of seats must be a whole number from 0 to 1,000,000, not "about 30"
            room,seats~A,30.5                  | 2:2: error: the number of seats must be a whole number
            room,seats~A,-3                    | 2:2: error: the number of seats must be a whole number
            room;seats~A;1.200                 | 2:2: error: "1.200" may have a decimal mark or a thousands mark
            room,seats~A,1,200                 | 2:3: error: this row has 3 cells, but the header has 2
            room,seats~A,                      | 2:2: error: this row has no number of seats
            room,seats~A,30~A,40               | 3:2: error: room A has "40" as its seats here, but "30" in row 2
            room,seats~#REF!,3                 | 2:1: error: the formula here gave no value, but #REF!
            room,seats~A,1~"B,2~C,3            | 3:1: error: a cell of this row starts with a double quote
            room,seats,Seats~A,1,2             | 1:3: error: columns 2 and 3 both give the seats
            room,floor~A,G                     | 1:1: error: a table of rooms needs a column headed seats
            room,seats,unavailable~A,1,Someday | 2:3: error: "Someday" is not a time
            room,seats,unavailable~A,1,Fri-Mon | 2:3: error: "Fri-Mon" must end after it starts
            course,length~A,90                 | 2:2: error: a length in periods must be a whole number from 1 to 32
            course,meetings,length~A,3,2+1     | 2:3: error: course A has the lengths of 2 meetings, but meets 3 times
            course,after~A,B                   | 2:2: error: no table has a course "B"
            student,course~s1,A~,B             | 3:1: error: this row has no student
            student,course~2.02701E+11,A       | 2:1: error: 2.02701E+11 is a long id that a spreadsheet has rounded
            student,A1,B1~s1,x,?               | 2:3: error: "?" under "B1" is neither yes nor no
            student,course~s1,A~~room,seats    | 4:1: error: another table seems to start here
            student,group,size,course~s1,,9,A  | 2:3: error: this row has a size, but names a student
            group,course~g,A                   | 2:1: error: no row gives the size of group g
            s1,A~s2,B                          | 1:1: error: no row has headers that say what it lists
            course,meetings~A,50000~B,1        | 3:1: error: a problem can have 50,000 meetings at most
            group,size~g,500000~h,1            | 3:1: error: a problem can have 500,000 students at most
            """)
    void namesThePlaceAndTheCause(String table, String start) throws Exception {
        String message = refusal(file("a.csv", table.replace('~', '\n')));
        assertTrue(message.startsWith("a.csv:" + start), message);
    }

    @Test
    void refusesWhatIsNoTable() throws Exception {
        assertEquals("a.csv: error: it is empty; save or export it again", refusal(file("a.csv", "\n,,\n")));
        assertEquals("b.csv: error: cannot read it: there is no such file", refusal(folder.resolve("b.csv")));
        assertEquals(
                "a.xls: error: a spreadsheet must be a .csv or .xlsx file; save it as one of those",
                refusal(file("a.xls", "")));
        assertEquals(
                "a.csv: error: there are no rooms, courses or enrolments to import",
                refusal(file("a.csv", "room,seats")));
    }

    @Test
    void takesAsManyRoomsAsTheLimitAndNoMore() throws Exception {
        String rooms =
                IntStream.range(0, 5_000).mapToObj(i -> i + ",1\n").collect(Collectors.joining("", "room,seats\n", ""));
        assertEquals(
                "The problem has 5000 rooms.",
                imported(file("a.csv", rooms)).summary().get(1));
        assertEquals(
                List.of(
                        "a.csv:5002:1: error: a problem can have 5,000 rooms at most, and this makes 5,001; split it into"
                                + " several files"),
                messages(imported(file("a.csv", rooms + "x,1\ny,1\n"))));
    }

    @Test
    void refusesAnExcessAmongManyStudentsBeforeItReadsThem() throws Exception {
        String students = IntStream.range(0, 20_000)
                .mapToObj(i -> "s" + i + ",A,,\n")
                .collect(Collectors.joining("", "student,course,group,size,notes\n", ""));
        assertEquals(
                "The problem has 1 course, 1 group and 20000 students.",
                imported(file("a.csv", students + ",A,g,480000")).summary().get(1));
        // The real reading would warn of the column of notes.
        assertEquals(
                List.of(
                        "a.csv:20002:4: error: a problem can have 500,000 students at most, and this makes 500,001; split it"
                                + " into several files"),
                messages(imported(file("a.csv", students + ",A,g,480001"))));
    }

    @Test
    void countsNeitherRepeatedHeadersNorTotalsAsStudents() throws Exception {
        String header = "Student,Course\n";
        String first = header + students(0, 100_000) + header + students(50_000, 300_000) + "Total,350000\n";
        String second = header + students(300_000, 500_000) + students(0, 20_000) + "late,A\n" + students(0, 20_000);

        assertEquals(
                List.of(
                        "b.csv:220002:1: error: a problem can have 500,000 students at most, and this makes 500,001; split"
                                + " it into several files"),
                messages(csv(first, second).toProblem()));
    }

    /** The real reading would warn of the title. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            student,course  | s1,late     | 2
            student,courses | s1,C1;late  | 2
            student,courses | s1,C1,late  | 3
            course,students | late,s1;s2  | 1
            """)
    void refusesTheCourseThatIsOneTooManyAmongManyStudents(String header, String excess, int column) throws Exception {
        String rows = IntStream.range(0, 50_000)
                .mapToObj(i -> header.startsWith("course") ? "C" + i + ",s" + i + "\n" : "s" + i + ",C" + i + "\n")
                .collect(Collectors.joining());

        assertEquals(
                List.of("a.csv:50003:" + column + ": error: a problem can have 50,000 meetings at most, and this makes"
                        + " 50,001; split it into several files"),
                messages(csv("Autumn\n" + header + "\n" + rows + excess + "\n" + rows)
                        .toProblem()));
    }

    private static String students(int first, int end) {
        return IntStream.range(first, end).mapToObj(i -> "s" + i + ",A\n").collect(Collectors.joining());
    }

    @Test
    void listsAHundredErrorsAndThenStops() throws Exception {
        List<String> messages = messages(imported(file("a.csv", "room,seats\n" + "A,many\n".repeat(1000))));
        assertEquals(101, messages.size());
        assertEquals("a.csv: error: reading stopped after 100 errors; mend those first", messages.get(100));
    }

    @Test
    void noticesThatTheColumnsChangedAfterThePreview() throws Exception {
        Path file = file("a.csv", "student,course\ns1,A");
        Spreadsheets previewed = Spreadsheets.read(List.of(file));
        file("a.csv", "course,student\nA,s1");
        assertEquals(
                List.of("a.csv: error: it has changed since it was opened; open it again"),
                messages(previewed.toProblem()));
    }
}
