package org.uctp.dsl.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.RandomTexts;
import org.uctp.dsl.Texts;
import org.uctp.dsl.document.Size;
import org.uctp.dsl.files.Census.Excess;
import org.uctp.dsl.files.Skimmer.Place;
import org.uctp.dsl.text.ProblemPrinter;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Problem;

/** Holds the census to the parser: a count that is too high would refuse a legal problem. */
class CensusTest {
    @Test
    void countsAsTheParserDoesForAnyNames() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            String text = ProblemPrinter.print(RandomTexts.awkwardProblem(seed));
            assertCounts(text);
            assertCounts(text.replace('\n', ' '));
        }
    }

    @Test
    void takesNoNameOrCommentForAKeyword() throws IOException {
        for (String keyword : RandomTexts.KEYWORDS) {
            if (keyword.length() == 1 || keyword.equals("daily")) {
                continue; // These are names only in quotes.
            }
            assertCounts("""
                    timetable "room A course B" // student s9
                    days @, Tue /* course C
                    room D */ feature @
                    room @ seats 9 has @ unavailable @ to Tue
                    lecturer @ avoids Tue, @ 1 to 2
                    course @ taught by @ needs @ in @ meets 2 times on different days
                    course Z lasts 2 + 1 + 1 periods after @
                    group @ takes @ of 3
                    student @ takes Z, @
                    pin @ at @ 1 in @ meeting 2
                    """.replace("@", keyword));
        }
    }

    @Test
    void findsAWeekThatIsTooLong() throws IOException {
        assertEquals(Optional.empty(), excess("periods 32 days a" + ", b".repeat(13)));
        assertEquals(Optional.of(new Excess(new Place(2, 2), Size.PERIODS, 33)), excess("\r\n periods 33"));
        assertEquals(Optional.of(new Excess(new Place(1, 1), Size.DAYS, 15)), excess("days a" + ", b".repeat(14)));
    }

    /** The census shows a count only when it is beyond its limit, so the text is made to go beyond each. */
    private static void assertCounts(String text) throws IOException {
        Problem problem = Texts.problem(text);
        long students = problem.attendees().stream().mapToLong(Attendee::seats).sum();
        assertEquals(500_001 + students, count(text + " group X of 500001"), text);
        assertEquals(50_001 + problem.meetings().size(), count(text + " course X meets 50001 times"), text);
        String full = text + " room X".repeat(5000 - problem.rooms().size());
        assertEquals(Optional.empty(), excess(full), text);
        assertEquals(5001, count(full + " room X"), text);
    }

    private static long count(String text) throws IOException {
        return excess(text).orElseThrow().count();
    }

    private static Optional<Excess> excess(String text) throws IOException {
        return Census.excessOfProblem(new StringReader(text));
    }
}
