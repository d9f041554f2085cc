package org.uctp.dsl.document;

import java.util.Comparator;
import java.util.List;

/** Text to put in place of a span. */
public record Edit(Span span, String text) {
    /** The text after edits that do not overlap. Insertions at one offset keep their order. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder edited = new StringBuilder(text.length());
        int copied = 0;
        Comparator<Span> byPosition = Comparator.comparingInt(Span::offset).thenComparingInt(Span::length);
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparing(Edit::span, byPosition))
                .toList()) {
            edited.append(text, copied, edit.span().offset()).append(edit.text());
            copied = edit.span().end();
        }
        return edited.append(text, copied, text.length()).toString();
    }
}
