package org.uctp.dsl.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Span;

/** The services that show a text's shape: outline, folding, colouring and comments. */
class StructureTest {
    @Test
    void outlinesByKindWhateverTheOrderAndTheMistakes() {
        Marked text = Marked.of("""
                course B "Biology" needs
                room "Lab 2" seats 24
                feature f, g
                course A
                days Mo, Di
                pin A at Mo 1
                """);

        assertEquals(
                List.of(
                        "Week and term: days Mo, Di",
                        "Features: f ",
                        "Features: g ",
                        "Rooms: Lab 2 seats 24",
                        "Courses: B Biology",
                        "Courses: A ",
                        "Pins: A at Mo 1"),
                Outline.of(text.document().syntax()).stream()
                        .flatMap(section -> section.entries().stream())
                        .map(entry -> entry.kind().heading() + ": " + entry.name() + " " + entry.detail())
                        .toList());
    }

    @Test
    void foldsRunsOfOneKindLongDeclarationsAndLongComments() {
        Marked text = Marked.of("// a\r\n// b\r\n\r\n// c\r\nroom R\r\ncourse A\r\ncourse B\r\n  online // d\r\n");

        assertEquals(
                List.of("// a\r\n// b", "course A\r\ncourse B\r\n  online // d", "course B\r\n  online // d"),
                Folding.of(text.document().syntax()).stream().map(text::textOf).toList());
    }

    @Test
    void coloursAWordByItsPlace() {
        Marked text = Marked.of("room 101 seats 101 course online \"T\" in 101 avoids Mon // c");

        assertEquals(
                List.of(
                        "KEYWORD room",
                        "DECLARATION 101",
                        "KEYWORD seats",
                        "VALUE 101",
                        "KEYWORD course",
                        "DECLARATION online",
                        "TITLE \"T\"",
                        "KEYWORD in",
                        "KEYWORD avoids",
                        "VALUE Mon",
                        "COMMENT // c"),
                colours(text, new Span(0, text.document().text().length())));
    }

    @Test
    void coloursOnlyThePartAskedFor() {
        assertEquals(List.of("DECLARATION A", "KEYWORD seats"), colours(Marked.of("room A seats 1"), new Span(4, 4)));
    }

    @Test
    void commentsOutTheSelectedLinesAndBringsThemBack() {
        String text = "room A\n\n  // seats 1\ncourse C\n";
        String commented = "// room A\n\n//   // seats 1\ncourse C\n";

        assertEquals(commented, Edit.apply(text, Comments.toggle(text, Span.between(2, text.indexOf("course")))));
        assertEquals(text, Edit.apply(commented, Comments.toggle(commented, Span.between(0, 14))));
    }

    private static List<String> colours(Marked text, Span part) {
        return Colouring.of(text.document().syntax(), part).stream()
                .map(word -> word.style() + " " + text.textOf(word.span()))
                .toList();
    }
}
