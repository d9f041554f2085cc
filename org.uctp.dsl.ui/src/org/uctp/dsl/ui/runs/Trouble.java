package org.uctp.dsl.ui.runs;

import java.util.Optional;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Span;

/**
 * Why something that the user asked for was not done.
 *
 * @param message what is wrong
 * @param place where it can be mended
 */
public record Trouble(String message, Optional<Place> place) {
    /** A part of the problem's text, as the text was then. */
    public record Place(String text, Span span) {}

    /** Trouble that has no place in the text. */
    public static Trouble of(String message) {
        return new Trouble(message, Optional.empty());
    }

    /** The first syntax or name error in a text, and what it prevented, as in "Not solved". */
    public static Trouble of(String consequence, Document document) {
        Finding mistake = document.firstBlocker().orElseThrow();
        return new Trouble(
                consequence + ", because of a mistake in line " + mistake.line() + ": " + mistake.message(),
                Optional.of(new Place(document.text(), mistake.span())));
    }
}
