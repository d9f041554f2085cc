package org.uctp.dsl.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.RandomTexts;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.solver.model.Week;

class CompletionsTest {
    private static final String CLOCK_WEEK = "days Mo, Di periods 09:00, 10:00, 13:00 of 50 minutes\n";

    @Test
    void offersTheClausesThatADeclarationLacks() {
        assertEquals(List.of("has", "unavailable"), offered("room A seats 3 |"));
    }

    @Test
    void offersKeywordsAsWholePhrases() {
        assertEquals(List.of("on different days", "online"), offered("course C on|"));
        assertEquals(List.of("taught by"), offered("course C tau|"));
    }

    @Test
    void offersDeclarationsAndTheirTemplatesAtTheStartOfALine() {
        assertEquals(List.of("student", "student name takes course1"), offered("room A seats 3\nstu|"));
    }

    @Test
    void offersOnlyNamesOfTheRightKindAndQuotesThemWhereNeeded() {
        assertEquals(
                List.of("101", "\"Lab 2\"", "\"room\""),
                offered("room 101 seats 1 room \"Lab 2\" seats 1 room \"room\" seats 1 feature F course C in |"));
    }

    @Test
    void offersNamesThatAreDeclaredFurtherDown() {
        assertEquals(List.of("A", "B"), offered("student s takes |\ncourse A\ncourse B"));
    }

    @Test
    void leavesOutWhatIsListedAlreadyAndTheCourseItself() {
        assertEquals(List.of("B"), offered("course A course B course C after A, |"));
    }

    @Test
    void findsACourseByItsTitleAfterThoseThatStartSo() {
        assertEquals(
                List.of("PR1", "CS101"),
                offered("course CS101 \"Programming\" course PR1 course MA1 \"Approximation\" student s takes pr|"));
    }

    @Test
    void replacesTheWholeWordAndAnOpenQuote() {
        String rooms = "room \"Lab 2\" seats 1\n";
        assertEquals(rooms + "course C in \"Lab 2\" online", completed(rooms + "course C in L|ob online"));
        assertEquals(rooms + "course C in \"Lab 2\" online", completed(rooms + "course C in \"Lab | online"));
    }

    @Test
    void offersEveryOneOfThousandsOfNames() {
        String courses = IntStream.range(0, 3000).mapToObj(i -> "course c" + i).collect(Collectors.joining("\n"));
        assertEquals(3000, offered(courses + "\nstudent s takes |").size());
    }

    @Test
    void offersTheWeeksOwnDays() {
        assertEquals(List.of("Mo", "Di", "daily"), offered(CLOCK_WEEK + "lecturer L avoids |"));
        assertEquals(
                List.of("Tue", "Thu"), offered("lecturer L avoids Mon to T|").subList(0, 2));
    }

    @Test
    void offersPeriodsByNumberOrByTheClock() {
        assertEquals(List.of("1", "2", "to", "unavailable"), offered("periods 2 lecturer L avoids Mon |"));
        assertEquals(List.of("10:00", "13:00"), offered(CLOCK_WEEK + "lecturer L avoids Mo 1|"));
        assertEquals(CLOCK_WEEK + "lecturer L avoids Mo 13:00", completed(CLOCK_WEEK + "lecturer L avoids Mo 13:|"));
    }

    @Test
    void offersThePeriodsEndsToCloseARange() {
        assertEquals(List.of("09:50", "10:50", "13:50"), offered(CLOCK_WEEK + "lecturer L avoids Mo 09:00 to |"));
        assertEquals(List.of("23:00", "24:00"), offered("periods 22:00, 23:00 lecturer L avoids Mon 22:00 to |"));
    }

    @Test
    void offersRulesAndTimeZones() {
        assertEquals(List.of("lecturer-gap", "lecturer-daily-load"), offered("rule lecturer-|"));
        assertEquals(List.of("\"Europe/Berlin\""), offered("term 2027-09-21 to 2027-12-17 in Berl|"));
    }

    @Test
    void offersNothingInACommentOrWhereTheUserMustInvent() {
        assertEquals(List.of(), offered("course A // cou|"));
        assertEquals(List.of(), offered("course A course |"));
        assertEquals(List.of(), offered("room A seats |"));
    }

    @Test
    void everyTemplateParsesAsItIsAndHasBlanks() {
        List<Completion> templates = at(Marked.of("|")).choices().stream()
                .filter(choice -> choice.kind() == Completion.Kind.TEMPLATE)
                .toList();
        assertFalse(templates.isEmpty());
        for (Completion template : templates) {
            assertEquals(List.of(), Document.scan(template.text()).mistakes(), template.text());
            assertFalse(template.blanks().isEmpty(), template.text());
        }
    }

    @Test
    void explainsEveryKeywordThatStartsADeclarationOrAClause() {
        for (String start : List.of("", "room R ", "course C ", "group G ", "lecturer L ", "pin C ", "rule gap ")) {
            at(Marked.of(start + "|")).choices().stream()
                    .filter(choice -> choice.kind() == Completion.Kind.KEYWORD)
                    .forEach(keyword -> assertFalse(keyword.detail().isEmpty(), start + keyword.label()));
        }
    }

    @Test
    void copesWithTheCaretAnywhereInAnyUnfinishedText() {
        String text = CLOCK_WEEK + "/* c */ room \"A B\" seats 1, :\r\ncourse C \"T\" in \"A B\" avoids Mo 09:00 // x";
        for (int length = 0; length <= text.length(); length++) {
            Syntax syntax = Document.scan(text.substring(0, length));
            for (int caret = 0; caret <= length; caret++) {
                Completions completions = Completions.at(syntax, Week.STANDARD, caret);
                assertTrue(completions.replaced().offset() <= caret
                        && caret <= completions.replaced().end());
            }
        }
    }

    @Test
    void offersTheSameFromAnEarlierScanAsFromAFreshOne() {
        for (long seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            RandomTexts damage = new RandomTexts(seed);
            String sound =
                    "course A\n" + students(12) + "course B /* b */ room R seats 1\n" + students(12) + "course C";
            String earlier = random.nextBoolean() ? sound : damage.mutate(sound);
            int start = random.nextInt(earlier.length() + 1);
            int end = Math.min(earlier.length(), start + random.nextInt(40));
            String text =
                    earlier.substring(0, start) + damage.mutate(earlier.substring(start, end)) + earlier.substring(end);

            for (int caret : List.of(start, random.nextInt(text.length() + 1), text.length())) {
                assertEquals(
                        Completions.at(Document.scan(text), Week.STANDARD, caret),
                        Completions.after(Document.scan(earlier), text, Week.STANDARD, caret),
                        "seed " + seed + ", caret " + caret);
            }
        }
    }

    @Test
    void scansOnlyTheStudentsNearAnEditAgain() {
        String earlier = "course A\n" + students(1000) + "student last takes ";

        Abridgement shorter = Abridgement.of(Document.scan(earlier), earlier + "A", earlier.length() + 1);

        assertEquals(
                List.of("s0", "s1", "s998", "s999", "last"),
                Document.scan(shorter.text()).statements("student").stream()
                        .map(student -> student.name().orElseThrow().value())
                        .toList());
    }

    private static String students(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "student s" + i + (i % 5 == 0 ? " // note\n " : "") + " takes A, B\n")
                .collect(Collectors.joining());
    }

    private static Completions at(Marked text) {
        return Completions.at(text.document().syntax(), text.document().week().orElseThrow(), text.caret());
    }

    private static List<String> offered(String text) {
        return at(Marked.of(text)).choices().stream().map(Completion::text).toList();
    }

    private static String completed(String marked) {
        Marked text = Marked.of(marked);
        Completions completions = at(text);
        return Edit.apply(
                text.document().text(),
                List.of(new Edit(
                        completions.replaced(), completions.choices().get(0).text())));
    }
}
