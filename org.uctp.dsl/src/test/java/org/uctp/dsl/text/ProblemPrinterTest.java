package org.uctp.dsl.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.uctp.dsl.RandomTexts;
import org.uctp.dsl.Texts;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.model.Problem;

class ProblemPrinterTest {
    @Test
    void printsEveryFormAsAPersonWould() {
        String text = """
                timetable "Autumn"

                days Mon, Tue, Wed
                periods 09:00, 10:00, 13:00 of 50 minutes
                break at 10:50
                term 2027-09-21 to 2027-12-17 in "Europe/Berlin" except 2027-11-01 to 2027-11-05, 2027-12-08

                feature projector, "room"

                room A101 seats 120 has projector unavailable Tue to Wed
                room "Lab 2" seats 24 unavailable daily 09:00, Mon 13:00

                lecturer L1 unavailable Mon to Tue 09:00 to 10:50 avoids Wed

                course A "Algebra" taught by L1 meets 2 times lasts 2 periods on different days needs projector
                course B lasts 2 + 1 periods expects 9 in A101, "Lab 2" after A
                course C online avoids daily

                group year1 of 80 takes A, B

                student s1 takes C
                student s2

                pin A meeting 2 at Wed 09:00 in A101
                pin B in A101
                pin C at Mon 13:00

                rule long-run limit 3
                rule last-period weight 0
                rule daily-load weight 0 limit 4
                rule student-clash weight 100
                """;
        assertEquals(text, ProblemPrinter.print(Texts.problem(text)));
    }

    @Test
    void anEmptyProblemIsAnEmptyText() {
        assertEquals("", ProblemPrinter.print(Problem.builder().build()));
    }

    @Test
    void printThenParseGivesTheSameProblemForAnyNames() {
        for (int seed = 0; seed < 400; seed++) {
            Problem problem =
                    seed % 4 == 0 ? RandomProblems.aroundTimetable(seed).problem() : RandomTexts.awkwardProblem(seed);
            String text = ProblemPrinter.print(problem);
            assertEquals(problem, Texts.problem(text), "seed " + seed);
            assertEquals(text, Layout.format(text), "seed " + seed);
        }
    }
}
