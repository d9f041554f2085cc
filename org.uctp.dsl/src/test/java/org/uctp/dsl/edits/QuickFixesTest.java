package org.uctp.dsl.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uctp.dsl.Texts;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;

/** Each row has a text, the fix to pick for its first finding, and the sound text that results. ⏎ is a line break. */
class QuickFixesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        course "A 1" student s takes A1       | Change to "A 1"         | course "A 1" student s takes "A 1"
        lecturer L avoids Mon-Wed             | Change to Mon to Wed    | lecturer L avoids Mon to Wed
        rule gaps                             | Change to gap           | rule gap
        feature a // old⏎course C needs b     | Declare feature b       | feature a // old⏎feature b⏎course C needs b
        course C in "Lab 2"⏎                  | Declare room "Lab 2"    | course C in "Lab 2"⏎room "Lab 2" seats 30⏎
        course C taught by L                  | Declare lecturer L      | course C taught by L⏎lecturer L
        course A student s takes B            | Declare course B        | course A⏎course B student s takes B
        course room                           | Change to "room"        | course "room"
        course A online student s takes A, A  | Remove the repeated A   | course A online student s takes A
        lecturer L course C taught by L online taught by L | Remove the repeated L | lecturer L course C taught by L online
        feature a⏎feature a, b                | Remove the repeated a   | feature a⏎feature b
        feature a⏎feature a⏎course C          | Remove this declaration | feature a⏎course C
        course C⏎course C // again⏎           | Remove this declaration | course C⏎// again⏎
        course C course C /* why */ online    | Remove this declaration | course C /* why */⏎
        periods 4⏎periods 5⏎                  | Remove this declaration | periods 4⏎
        cours C                               | Change to course        | course C
        room Lab 2 seats 3                    | Change to "Lab 2"       | room "Lab 2" seats 3
        course C “Logic”                      | Change to "Logic"       | course C "Logic"
        feature a b                           | Add a comma             | feature a, b
        feature a b                           | Change to "a b"         | feature "a b"
        feature a and b                       | Change to a comma       | feature a, b
        feature a,⏎course C                   | Remove the comma        | feature a⏎course C
        lecturer L avoids Mon 1 – 3           | Write 'to'              | lecturer L avoids Mon 1 to 3
        lecturer L avoids Mon 1–3             | Write 'to'              | lecturer L avoids Mon 1 to 3
        """)
    void mends(String text, String label, String mended) {
        Document document = Document.parse(text.replace("⏎", "\n"));
        List<Fix> fixes = QuickFixes.of(document, document.findings().get(0));
        List<String> results = fixes.stream()
                .filter(fix -> fix.label().equals(label))
                .map(fix -> Edit.apply(document.text(), fix.edits()))
                .toList();
        assertEquals(List.of(mended.replace("⏎", "\n")), results, fixes::toString);
        Texts.problem(results.get(0));
    }
}
