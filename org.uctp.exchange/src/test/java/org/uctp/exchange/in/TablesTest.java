package org.uctp.exchange.in;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Table;
import org.uctp.exchange.in.table.TableKind;

/** What each kind of table and column becomes. */
class TablesTest extends ImportTestBase {
    @Test
    void readsADepartmentWhateverTheOrderOfItsFiles() throws Exception {
        assertImports(
                csv(
                        "group,size,courses\nyear1,80,\"CS101, MA101\"\n",
                        """
                        course,title,lecturer,meetings,length,expected size,features,unavailable,different days,online,after,rooms
                        CS101,"Programming, part 1",L1; L2,2,1,,Projector,,yes,,,
                        MA101,,,,2+1,90,,Friday,no,,CS101,"A101, Lab 2"
                        CS102,,L2,,2,,,,,x,,
                        """,
                        "room,seats,features,unavailable\nA101,120,projector,Mon 1-3\nLab 2,24,\"computers, projector\",\n",
                        "lecturer,unavailable,avoids,courses\nL1,Tue to Wed,\"Fri 8, 9\",MA101\n"),
                """
                feature projector, computers

                room A101 seats 120 has projector unavailable Mon 1 to 3
                room "Lab 2" seats 24 has computers, projector

                lecturer L1 unavailable Tue to Wed avoids Fri 8, Fri 9
                lecturer L2

                course CS101 "Programming, part 1" taught by L1, L2 meets 2 times on different days needs projector
                course MA101 taught by L1 lasts 2 + 1 periods expects 90 in A101, "Lab 2" after CS101
                    unavailable Fri
                course CS102 taught by L2 lasts 2 periods online

                group year1 of 80 takes CS101, MA101
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "student,course\n007,CS101\n007,MA101\n7,MA101\n",
                "Module Code,Student No.\nCS101,007\nMA101,7\nMA101,007\n",
                "student,courses\n007,\"CS101, MA101\"\n7,MA101\n",
                "student,courses\n007,CS101;MA101\n7,MA101;\n",
                "student;course\n007;CS101,MA101\n7;MA101\n",
                "student,courses\n007,\"CS101\nMA101\"\n7,MA101\n",
                "student,courses\n007,CS101 MA101\n7,MA101\n",
                "student,courses\n007,CS101,MA101\n7,MA101\n",
                "id,courses\n\"=\"\"007\"\"\",CS101|MA101\n7,MA101\n",
                "student,course 1,course 2\n007,CS101,MA101\n7,MA101,\n",
                "course,students\nCS101,007\nMA101,\"007, 7\"\n",
                "student,CS101,MA101\n007,x,X\n7,,✓\n",
                "STUDENT_ID,CS101,MA101\n007,1,1.0\n7,0,TRUE\n",
                "Students\n,CS101,MA101\n007,yes,yes\n7,no,yes\n",
                "course,007,7\nCS101,x,\nMA101,x,x\n"
            })
    void readsEnrolmentsOfEveryShapeAlike(String enrolments) throws Exception {
        assertImports(csv(enrolments), """
                course CS101
                course MA101

                student 007 takes CS101, MA101
                student 7 takes MA101
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ROOM,SEATS,FEATURES\nA,30,sink",
                "Room No.,Capacity (max),Equipment\nA,30,sink",
                "No. of seats,facilities,Name\n30,sink,A",
                "room_id,size,feature 1,feature 2\nA,30,,sink",
                "room,seats,sink\nA,30 seats,x"
            })
    void knowsRoomsUnderTheirUsualHeaders(String rooms) throws Exception {
        assertImports(csv(rooms), "feature sink\n\nroom A seats 30 has sink\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Course Code,Course,Instructor,Meetings per week,Duration,Students\nC,Cities,L1,2,3,40",
                "code,name,teacher,sessions,periods,size\nC,Cities,L1,2,3,40",
                "module,module title,taught by,meets,lasts,expected\nC,Cities,L1,2.0,3 periods,4E1"
            })
    void knowsCoursesUnderTheirUsualHeaders(String courses) throws Exception {
        assertImports(
                csv(courses),
                "lecturer L1\n\ncourse C \"Cities\" taught by L1 meets 2 times lasts 3 periods expects 40\n");
    }

    @Test
    void takesAGroupsSizeAndCoursesFromDifferentTables() throws Exception {
        assertImports(csv("course,lecturer,group\nA,L1,g1\nB,L1,\"g1, g2\"", "group,students\ng1,20\ng2,5"), """
                lecturer L1

                course A taught by L1
                course B taught by L1

                group g1 of 20 takes A, B
                group g2 of 5 takes B
                """);
    }

    @Test
    void declaresACourseThatOnlyEnrolmentsNameAndPointsToItsLookalike() throws Exception {
        assertImports(
                csv("course,title\nCS101,Logic", "student,course\ns1,cs 101\ns1,PH1"),
                "course CS101 \"Logic\"\ncourse \"cs 101\"\ncourse PH1\n\nstudent s1 takes \"cs 101\", PH1\n",
                "b.csv:2:2: warning: course \"cs 101\" is only in the enrolments, so it is declared, with one meeting;"
                        + " if it is CS101, spell it so",
                "b.csv:3:2: warning: course PH1 is only in the enrolments, so it is declared, with one meeting");
    }

    @Test
    void neverSplitsTheNameOfAKnownCourse() throws Exception {
        assertImports(
                csv("course\n\"Art, modern\"\nB", "student,courses\ns1,\"Art, modern\"\ns2,\"Art, modern; B\""),
                "course \"Art, modern\"\ncourse B\n\nstudent s1 takes \"Art, modern\"\nstudent s2 takes \"Art, modern\", B\n");
    }

    @Test
    void saysHowItReadsACommaInALecturersCell() throws Exception {
        assertImports(
                csv("course,lecturer\nA,\"Surname, F.\"\nB,\"L1, L2\""),
                """
                lecturer "Surname, F."
                lecturer L1
                lecturer L2

                course A taught by "Surname, F."
                course B taught by L1, L2
                """,
                "a.csv:2:2: warning: \"Surname, F.\" is read as 1 lecturer; to leave no doubt, end each lecturer's name"
                        + " with a semicolon");
    }

    @Test
    void stretchesTheWeekToTheTimesThatAreNamedAndSaysSo() throws Exception {
        assertImports(
                csv("room,seats,unavailable\nA,1,Saturday; Mon 8:00\nB,1,\"Tue 9am-10.30am, Wed afternoon\""),
                """
                days Mon, Tue, Wed, Thu, Fri, Sat
                periods 08:00, 09:00, 10:00, 11:00, 12:00, 13:00, 14:00, 15:00, 16:00, 17:00 of 60 minutes

                room A seats 1 unavailable Sat, Mon 08:00
                room B seats 1 unavailable Tue 09:00 to 10:30, Wed 12:00 to 24:00
                """,
                "a.csv:2:3: warning: this names Sat, so the week is taken to run until then; check the 'days' line",
                "a.csv:2:3: warning: clock times need the periods' times, which are taken to be each hour from 08:00"
                        + " to 18:00; check the 'periods' line");
    }

    @Test
    void accountsForEachRowAndColumnThatItDoesNotUse() throws Exception {
        Outcome outcome = csv("Estates\nExported,today\nroom,seats,floor,\nA,1,G,\nA,1,G,\nB,2,G,damp\nTotal,4,,")
                .toProblem();
        assertEquals("room A seats 1\nroom B seats 2\n", text(outcome));
        assertEquals(
                List.of(
                        "a.csv:2:1: warning: this row is left out, as it is above the header in row 3",
                        "a.csv:3:3: warning: the column \"floor\" is left out",
                        "a.csv:6:4: warning: this column has no header, so it is left out, with \"damp\"",
                        "a.csv:7:1: warning: this last row is taken for a total, and left out"),
                messages(outcome));
        assertEquals(
                List.of(
                        "a.csv: 3 rows of rooms, 1 of them repeated, after 2 rows above the header",
                        "The problem has 2 rooms."),
                shorten(outcome.summary()));
    }

    @Test
    void showsWhatItUnderstoodAndTakesCorrections() throws Exception {
        Spreadsheets sheets = csv("Sala,Lugares\nA,30\nB,12\n");
        Table table = sheets.tables().get(0);
        assertEquals(TableKind.UNKNOWN, table.kind());
        assertEquals(List.of("Sala", "Lugares"), table.headers());
        assertEquals(List.of(List.of("A", "30")), table.sample(1));

        Spreadsheets corrected = sheets.withKind(0, TableKind.ROOMS)
                .withMeaning(0, 1, Meaning.ROOM)
                .withMeaning(0, 0, Meaning.ROOM)
                .withMeaning(0, 1, Meaning.SEATS);
        assertImports(corrected, "room A seats 30\nroom B seats 12\n");
    }

    @Test
    void readsATableWithoutAHeaderOnceToldItsColumns() throws Exception {
        Spreadsheets sheets = csv("s1,A\ns2,A\n")
                .withHeaderRow(0, 0)
                .withKind(0, TableKind.ENROLMENTS)
                .withMeaning(0, 0, Meaning.STUDENT)
                .withMeaning(0, 1, Meaning.COURSE);
        assertImports(sheets, "course A\n\nstudent s1 takes A\nstudent s2 takes A\n");
    }
}
