package org.uctp.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TimetableText;
import org.uctp.dsl.text.Layout;
import org.uctp.solver.Settings;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

/** Runs the files in examples/, and the examples in the manual. */
class ExamplesTest {
    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Texts.path("examples"))) {
            return files.map(file -> "examples/" + file.getFileName())
                    .filter(name -> name.endsWith(".uctp"))
                    .toList();
        }
    }

    static List<String> manualsExamples() {
        return blocks("docs/language.md", "uctp");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsCleanFormattedAndSolvable(String file) {
        assertExemplary(Texts.read(file));
    }

    @ParameterizedTest
    @MethodSource("manualsExamples")
    void anExampleInTheManualIsCleanFormattedAndSolvable(String text) {
        assertExemplary(text);
    }

    private static void assertExemplary(String text) {
        Texts.assertClean(text);
        assertEquals(text, Layout.format(text));
        assertTrue(solve(text).sound());
    }

    @Test
    void theTinyExampleReachesPenaltyZero() {
        assertEquals(0, solve(Texts.read("examples/tiny.uctp")).penalty());
    }

    @Test
    void theManualsMistakesGiveTheMessagesShown() {
        assertEquals(
                blocks("docs/language.md", "messages"),
                blocks("docs/language.md", "uctp-faulty").stream()
                        .map(text -> Document.parse(text).findings().stream()
                                .map(finding -> finding.describe("week.uctp") + "\n")
                                .reduce("", String::concat))
                        .toList());
    }

    @Test
    void theManualsTimetableIsAsTheProductWritesIt() throws BadFileException {
        String saved = blocks("docs/files.md", "timetable").get(0);
        Problem problem = Texts.problem(blocks("docs/files.md", "uctp").get(0));
        Timetable timetable = TimetableText.parse(saved, problem).timetable();
        assertEquals(saved, TimetableText.print(timetable, "week.uctp"));
    }

    private static Score solve(String text) {
        Settings settings = Settings.defaults().withSeed(1).withIterations(10).withThreads(1);
        return new Solver(settings).solve(Texts.problem(text)).score();
    }

    /** A page's fenced blocks in one language. There must be some. */
    private static List<String> blocks(String page, String language) {
        List<String> blocks = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Texts.read(page))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertTrue(blocks.size() > 0, page + " has no " + language + " block");
        return blocks;
    }
}
