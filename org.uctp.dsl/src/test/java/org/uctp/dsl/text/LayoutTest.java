package org.uctp.dsl.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.RandomTexts;
import org.uctp.dsl.Texts;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.syntax.Token;

class LayoutTest {
    private static final List<String> GAPS = List.of(
            " ",
            " ",
            " ",
            " ",
            " ",
            "   ",
            "\t",
            "\n",
            "\r\n",
            "\n\n\n",
            "\u00A0",
            " // note  \n",
            "\n// note\n",
            "/* a */",
            " /* two\n lines */ ");

    @Test
    void putsEachDeclarationOnALineAndOneSpaceBetweenWords() {
        assertEquals(
                """
                feature a, b
                room R seats 3 has a, b

                course C lasts 2 + 1 periods
                """,
                Layout.format("\n\n  feature a ,b   room\nR\tseats\n3 has a\n,b\n\n\n\ncourse C lasts 2+1 periods"));
    }

    @Test
    void keepsBreaksBeforeClausesAndAfterCommas() {
        assertEquals("""
                course C "Title"
                    needs a,
                    b meets 2 times
                """, Layout.format("course C \"Title\"\n\nneeds a,\n\t\tb meets 2 times"));
    }

    @Test
    void keepsCommentsWhereTheyAre() {
        assertEquals(
                """
                // Rooms

                /* The big
                   one */
                room R // upstairs
                    // since May
                    seats /* at most */ 3
                // The end
                """,
                Layout.format(
                        "  // Rooms  \n\n\n/* The big\n   one */ room R    // upstairs\n// since May\nseats/* at most */3\n  // The end"));
    }

    @Test
    void wrapsBeforeAClauseThatFitsALineAndInsideOneThatDoesNot() {
        String name = "x".repeat(29);
        String text = "group G of 3 takes N, N, N, N avoids Mon 1, Tue 2, Wed 3, Thu 4, Fri 5, Mon 6, Tue 7";
        assertEquals("""
                group G of 3 takes N, N,
                    N, N
                    avoids Mon 1, Tue 2, Wed 3, Thu 4, Fri 5, Mon 6, Tue 7
                """.replace("N", name), Layout.format(text.replace("N", name)));
    }

    @Test
    void keepsWindowsLineEnds() {
        assertEquals("course A\r\ncourse B\r\ncourse C\r\n", Layout.format("course A\r\ncourse B course C"));
    }

    @Test
    void leavesATextWithASyntaxErrorAsItIs() {
        assertEquals("course   A needs", Layout.format("course   A needs"));
    }

    @Test
    void keepsCommentsAndMeaningAndIsStable() {
        for (int seed = 0; seed < 300; seed++) {
            RandomTexts random = new RandomTexts(seed);
            StringBuilder messy = new StringBuilder(random.pick(GAPS));
            for (String token : tokens(ProblemPrinter.print(RandomTexts.awkwardProblem(seed)))) {
                messy.append(token).append(random.pick(seed % 2 == 0 ? GAPS : GAPS.subList(0, 7)));
            }
            String formatted = Layout.format(messy.toString());
            assertEquals(tokens(messy.toString()), tokens(formatted), "seed " + seed);
            assertEquals(RandomTexts.awkwardProblem(seed), Texts.problem(formatted), "seed " + seed);
            assertEquals(formatted, Layout.format(formatted), "seed " + seed);
        }
    }

    private static List<String> tokens(String text) {
        return Document.scan(text).tokens().stream()
                .map(Token::text)
                .map(String::strip)
                .toList();
    }
}
