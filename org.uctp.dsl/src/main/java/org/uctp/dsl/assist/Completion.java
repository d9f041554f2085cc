package org.uctp.dsl.assist;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.uctp.dsl.document.Span;

/**
 * Something that may be typed.
 *
 * @param label what a list shows: a name is unquoted here
 * @param detail a few plain words about it; may be empty
 * @param text what is inserted
 * @param blanks the parts of {@code text} that the user is to fill in, in order
 */
public record Completion(Kind kind, String label, String detail, String text, List<Span> blanks) {
    /** What is completed. */
    public enum Kind {
        KEYWORD,
        NAME,
        TIME,
        TEMPLATE
    }

    static Completion of(Kind kind, String label, String detail, String text) {
        return new Completion(kind, label, detail, text, List.of());
    }

    /** Whether it is worth offering for what is typed. A name is also found by its middle, or a word of its title. */
    public boolean matches(String typed) {
        if (kind != Kind.NAME) {
            return startsWith(typed);
        }
        String part = fold(unquote(typed));
        return fold(label).contains(part) || fold(" " + detail).contains(" " + part);
    }

    boolean startsWith(String typed) {
        return fold(label).startsWith(fold(unquote(typed)));
    }

    private static String unquote(String typed) {
        return typed.replace("\"", "");
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
