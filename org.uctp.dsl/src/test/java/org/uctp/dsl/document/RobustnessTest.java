package org.uctp.dsl.document;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.RandomTexts;
import org.uctp.dsl.Texts;
import org.uctp.dsl.edits.Fix;
import org.uctp.dsl.edits.QuickFixes;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.text.Layout;
import org.uctp.dsl.text.ProblemPrinter;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.model.Problem;

class RobustnessTest {
    private static final int SEEDS = Integer.getInteger("uctp.seeds", 3000);
    private static final String TERM = "term 2027-09-21 to 2027-12-17 in \"Europe/Berlin\" except 2027-12-08\n";

    @Test
    void aMutatedTextGivesAProblemOrALocatedError() {
        String tiny = TERM + Texts.read("examples/tiny.uctp").replaceAll("//.*\n", "");
        for (int seed = 0; seed < SEEDS; seed++) {
            String sound = seed % 2 == 0 ? tiny : ProblemPrinter.print(RandomProblems.tiny(seed));
            String text = new RandomTexts(seed).mutate(sound);
            assertDoesNotThrow(() -> check(text), "seed " + seed + ":\n" + text);
        }
    }

    @Test
    void everyPrefixOfATextCanBeChecked() {
        String text = TERM + Texts.read("examples/tiny.uctp");
        for (int end = 0; end <= text.length(); end++) {
            String typed = text.substring(0, end);
            assertDoesNotThrow(() -> check(typed), typed);
        }
    }

    @Test
    void manyThreadsMayParseAtOnce() {
        String text = Texts.read("examples/faculty.uctp");
        List<Problem> problems = IntStream.range(0, 16)
                .parallel()
                .mapToObj(any -> Texts.problem(text))
                .distinct()
                .toList();
        assertEquals(List.of(Texts.problem(text)), problems);
    }

    @Test
    void aParseThatIsOutdatedAtAnyStepIsGivenUpAndSpoilsNoOther() {
        Syntax syntax = Document.scan(Texts.read("examples/faculty.uctp"));
        AtomicInteger steps = new AtomicInteger();
        Document whole =
                Document.parse(syntax, () -> steps.incrementAndGet() < 0).orElseThrow();
        assertTrue(steps.get() > 1);
        for (int step = 0; step < steps.get(); step++) {
            AtomicInteger left = new AtomicInteger(step);
            assertEquals(Optional.empty(), Document.parse(syntax, () -> left.getAndDecrement() <= 0));
        }
        assertEquals(Optional.of(Texts.problem(syntax.text())), whole.problem());
        assertEquals(whole.problem(), Document.parse(syntax, () -> false).flatMap(Document::problem));
    }

    private static void check(String text) {
        Document document = Document.parse(text);
        assertEquals(document.problem().isEmpty(), document.firstBlocker().isPresent());
        var tree = NodeModelUtils.getNode(document.model()).getRootNode();
        tree.getAsTreeIterable().forEach(node -> assertNull(node.getSyntaxErrorMessage()));
        for (Finding finding : document.findings()) {
            assertTrue(finding.span().length() > 0 && finding.span().end() <= text.length(), finding::toString);
            assertEquals(1, finding.message().lines().count(), finding::toString);
            for (Fix fix : QuickFixes.of(document, finding)) {
                assertNotEquals(text, Edit.apply(text, fix.edits()), fix::toString);
            }
        }
        assertEquals(document.problem(), Document.parse(Layout.format(text)).problem());
    }
}
