package org.uctp.dsl.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uctp.dsl.Texts;
import org.uctp.dsl.document.Codes;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Span;

/** Each slip of a newcomer gives one message, at its place. In the tables, ⏎ is a line break. */
class MistakeTest {
    private static final String DECLARED = "\nfeature f course A course B lecturer L\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        student s takes A [[B]]                | a comma is missing between 'A' and 'B'
        student s takes A⏎[[B]], A             | a comma is missing between 'A' and 'B'
        student s takes A [[and]] B            | separate the items with a comma, not with 'and'
        student s takes A[[;]] B               | separate the items with a comma
        student s takes A[[,]]⏎student t       | the list ends with a comma; remove it, or add a course
        student s takes A,[[,]] B              | a comma does not belong here; remove it
        room R seats 3[[,]] has f              | a comma does not belong here; remove it
        room R seats 3[[;]]                    | ';' does not belong here; remove it
        room R[[:]] seats 3                    | ':' does not belong here; remove it
        lecturer M avoids Mon [[Tue]]          | a comma is missing between 'Mon' and 'Tue'
        feature fume [[hood]]                  | a comma is missing between 'fume' and 'hood'; if they are one name, write "fume hood"
        """)
    void punctuation(String text, String message) {
        assertOneMistake(text, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [[cours]] C⏎student s takes C          | 'cours' is not understood here; did you mean 'course'?
        [[Room]] R seats 3                     | 'Room' is not understood here; did you mean 'room'?
        [[teacher]] M⏎course C taught by M     | 'teacher' is not understood here; did you mean 'lecturer'?
        room R [[saets]] 3                     | 'saets' is not understood here; did you mean 'seats'?
        course C lasts 2 [[hours]]             | 'hours' is not understood here; did you mean 'periods'?
        pin A [[on]] Mon 1                     | 'on' is not understood here; did you mean 'at'?
        course C needs [[a]] f                 | 'a' does not belong here; remove it
        room R [[30]]                          | '30' does not belong in this room declaration; go on with 'seats', 'has' or 'unavailable'
        room R [[size]] 30                     | 'size' does not belong in this room declaration; go on with 'seats', 'has' or 'unavailable'
        student s [[unavailable]] Mon          | a single student cannot rule out times; declare a group of 1 instead
        lecturer M [[teaches]] A               | a course names its lecturers; add 'taught by' to each course instead
        [[#]] a note                           | a comment starts with //, not with #
        student s takes A⏎[[building]] X       | 'building' starts no declaration; start with 'timetable', 'days', 'periods', 'break', 'term', 'feature', 'room', 'lecturer', 'course', 'group', 'student', 'pin' or 'rule'
        """)
    void keywords(String text, String message) {
        assertOneMistake(text, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        room [[Lab 2]] seats 3⏎course C in "Lab 2" | a name with a space needs double quotes; write "Lab 2"
        room "Lab 2" seats 3⏎course C in [[Lab 2]] | a name with a space needs double quotes; write "Lab 2"
        room [[Great Hall]] seats 3            | a name with a space needs double quotes; write "Great Hall"
        course C [[Logic]] needs f             | a title needs double quotes; write "Logic", or "C Logic" if that is the name
        timetable [[Autumn term]]              | a title needs double quotes; write "Autumn term"
        course [[C++]]⏎student s takes "C++"   | a name with '+' in it needs double quotes; write "C++"
        lecturer [[O'Neil]]                    | a name with an apostrophe in it needs double quotes; write "O'Neil"
        room [[“Lab 2”]] seats 3⏎course C in "Lab 2" | only straight double quotes work here; write "Lab 2"
        room [['Lab 2']] seats 3               | only straight double quotes work here; write "Lab 2"
        room [["Lab 2 seats 3]]⏎course C in "Lab 2" | a double quote on this line is not closed; add the missing "
        course [["C D "]]Logic"                | a double quote on this line is not closed; add the missing "
        course C needs f⏎[[/*]] later          | this comment is never closed; end it with */
        """)
    void quotesAndComments(String text, String message) {
        assertOneMistake(text, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [[room]] seats 30                      | 'room' must be followed by the room's name
        room R [[seats]]                       | 'seats' must be followed by a whole number
        room R seats [[-3]]                    | 'seats' must be followed by a whole number, not by '-3'
        course C [[needs]]⏎course D            | 'needs' must be followed by a feature
        course C [[needs]] taught by L         | 'needs' must be followed by a feature
        course C meets [[two]] times⏎pin C meeting 2 at Mon 1 | 'meets' must be followed by a whole number, not by 'two'
        course C meets [[2]]                   | '2' must be followed by 'times'
        periods [[9.00]]⏎pin A at Mon 09:00    | write a clock time with a colon: 9:00
        lecturer M avoids Mon [[1-3]]          | write a range as 1 to 3
        lecturer M avoids [[09:00]]            | each time starts with its own day, or with 'daily'
        term [[21.9.2027]] to 2027-12-17       | 'term' must be followed by a date like 2027-09-21, not by '21.9.2027'
        """)
    void values(String text, String message) {
        assertOneMistake(text, message);
    }

    @Test
    void aLostWordOrAMisspeltKeywordGivesOneMessageAtMostOnItsOwnLine() {
        Document sound = Document.parse(Texts.read("examples/tiny.uctp"));
        for (Token token : sound.syntax().tokens()) {
            for (String slip : slips(token)) {
                String text = Edit.apply(sound.text(), List.of(new Edit(Span.of(token), slip)));
                List<Integer> lines = Document.parse(text).findings().stream()
                        .filter(Finding::blocks)
                        .map(Finding::line)
                        .toList();
                assertTrue(lines.isEmpty() || lines.equals(List.of(sound.lines().line(token.offset()))), text);
            }
        }
    }

    /** A lost declaration rightly gives an error at each use. */
    private static List<String> slips(Token token) {
        String word = token.text();
        if (token.type() == Token.Type.KEYWORD) {
            return List.of("", word.substring(1), word + "x", word.toUpperCase(Locale.ROOT));
        }
        return token.declares() ? List.of() : List.of("");
    }

    @Test
    void aMistakeHidesNoneOnOtherLines() {
        List<Finding> findings = Texts.assertFoundAtMarks("""
                room R seats [[many]]
                course C in R needs [[beamer]]
                [[studnt]] s takes C
                """);
        assertEquals(
                List.of(Codes.SYNTAX, Codes.UNKNOWN_NAME, Codes.SYNTAX),
                findings.stream().map(Finding::code).toList());
    }

    @Test
    void theSyntaxTreeKeepsTheDeclarationsAfterAMistake() {
        Document document = Document.parse("course A ?? needs\nnonsense\ncourse B\nstudent s takes A, B");
        assertEquals(3, document.model().getDeclarations().size());
        assertEquals(List.of("A", "B"), document.names(NameKind.COURSE));
    }

    private static void assertOneMistake(String text, String message) {
        Texts.assertError(text.replace("⏎", "\n") + DECLARED, Codes.SYNTAX, message);
    }
}
