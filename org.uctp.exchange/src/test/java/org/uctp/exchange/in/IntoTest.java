package org.uctp.exchange.in;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.syntax.Token;
import org.uctp.solver.model.Problem;

/** Replacing a problem's enrolments. */
class IntoTest extends ImportTestBase {
    @Test
    void changesOnlyTheEnrolmentsThatDifferAndSaysWhich() throws Exception {
        Outcome outcome = csv("student,courses\ns1,B;A\ns2,N;A\ns5,B", "group,size,courses\ng,25,A")
                .into("p.uctp", """
                room   R seats 50 // untidy on purpose
                course A
                course B // the last

                group g of 20 takes A, B unavailable Fri
                // The finalists.
                student  s1  takes A,B
                student s2 takes A, B // resits
                student s3 takes A
                student s4 takes A // has left

                pin A at Mon 1
                """);
        assertEquals(Optional.of("""
                room   R seats 50 // untidy on purpose
                course A
                course B // the last
                course N

                group g of 25 takes A unavailable Fri
                // The finalists.
                student  s1  takes A,B
                student s2 takes A, N // resits
                // has left
                student s5 takes B

                pin A at Mon 1
                """), outcome.text());
        assertEquals(
                List.of(
                        "a.csv: 3 rows of enrolments",
                        "b.csv: 1 row of enrolments",
                        "Groups: 0 added, 0 removed, 1 changed, 0 unchanged.",
                        "  group g now has 25 students, not 20; drops B",
                        "Students: 1 added, 2 removed, 1 changed, 1 unchanged.",
                        "  student s2 adds N; drops B",
                        "  student s3 is removed",
                        "  student s4 is removed",
                        "  student s5 is added, and takes B",
                        "Courses: 1 added (N)."),
                shorten(outcome.summary()));
    }

    @Test
    void keepsTheGroupsWhereTheTablesHaveNoneAndKeepsTheLineBreaks() throws Exception {
        Outcome outcome =
                csv("student,course\ns1,A", "room,seats\nZ,1").into("p.uctp", "course A\r\ngroup g of 2 takes A");
        assertEquals(Optional.of("course A\r\ngroup g of 2 takes A\r\n\r\nstudent s1 takes A\r\n"), outcome.text());
        assertEquals(
                "The tables have no groups, so the problem keeps its 1 group.",
                outcome.summary().get(1));
        assertEquals(
                List.of("b.csv: warning: it is left out, as only the problem's enrolments are replaced"),
                messages(outcome));
    }

    @Test
    void keepsAGroupsSizeWhereTheTablesGiveNone() throws Exception {
        assertEquals(
                Optional.of("course A course B\ngroup g of 9 takes B\n"),
                csv("group,course\ng,B")
                        .into("p.uctp", "course A course B\ngroup g of 9 takes A\n")
                        .text());
    }

    @Test
    void doesNotEmptyAProblemForAFailedExport() throws Exception {
        for (String export : List.of("student,course\n", "student,course\ns1,\n")) {
            assertEquals(
                    Optional.empty(),
                    csv(export).into("p.uctp", "course A student s1 takes A").text());
        }
    }

    @Test
    void refusesATextWithASyntaxError() throws Exception {
        Outcome outcome = csv("student,course\ns1,A").into("p.uctp", "course A\nroom R seats many\n");
        assertEquals(Optional.empty(), outcome.text());
        assertEquals("p.uctp:2:14: error: ", messages(outcome).get(0).substring(0, 20));
    }

    @Test
    void givesTheNewEnrolmentsAndKeepsAllElseHoweverTheTextIsLaidOut() throws Exception {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            String before = untidyProblem(random);
            Map<String, Set<String>> wanted = new TreeMap<>();
            StringBuilder table = new StringBuilder("student,group,size,course\n");
            for (int row = 0; row < 8; row++) {
                String name = (row % 2 == 0 ? "s" : "g") + random.nextInt(4);
                String course = List.of("A", "of", "takes", "New").get(random.nextInt(4));
                wanted.computeIfAbsent(name, any -> new TreeSet<>()).add(course);
                table.append(row % 2 == 0 ? name + ",,," : "," + name + ",7,")
                        .append(course)
                        .append('\n');
            }
            Spreadsheets sheets = csv(table.toString());
            String after = sheets.into("p.uctp", before).text().orElseThrow();

            String context = "seed " + seed + ":\n" + before + "\n----\n" + after;
            Problem problem = Document.parse(after).problem().orElseThrow(() -> new AssertionError(context));
            Map<String, Set<String>> found = new TreeMap<>();
            problem.attendees().forEach(who -> found.put(who.name(), Set.copyOf(who.courses())));
            assertEquals(wanted, found, context);
            assertEquals(Document.parse(before).problem().orElseThrow().rooms(), problem.rooms(), context);
            assertEquals(comments(before), comments(after), context);
            assertEquals(List.of(), sheets.into("p.uctp", after).edits(), context);
        }
    }

    private static String untidyProblem(Random random) {
        List<String> declarations =
                new ArrayList<>(List.of("room R seats 9", "course A", "course of", "course \"takes\""));
        Stream.of(
                        "student s0",
                        "student s1 takes A , of",
                        "student s2 takes A takes \"takes\"",
                        "group g0 of 3",
                        "group g1 takes of , A unavailable Mon , Tue of 7",
                        "group g2 of 7 avoids Fri 1 takes A")
                .filter(any -> random.nextBoolean())
                .forEach(declarations::add);
        Collections.shuffle(declarations, random);
        List<String> gaps = List.of(" ", " ", " ", "\n", "\n\n  ", " // note\n", " /* a\nb */ ", " /* c */\n");
        StringBuilder text = new StringBuilder();
        for (String word : String.join(" ", declarations).split(" ", -1)) {
            text.append(word).append(gaps.get(random.nextInt(gaps.size())));
        }
        String ended = random.nextBoolean() ? text.toString().strip() : text.toString();
        return random.nextBoolean() ? ended.replace("\n", "\r\n") : ended;
    }

    private static List<String> comments(String text) {
        return Document.scan(text).tokens().stream()
                .filter(token -> token.type() == Token.Type.COMMENT)
                .map(token -> token.text().strip())
                .toList();
    }
}
