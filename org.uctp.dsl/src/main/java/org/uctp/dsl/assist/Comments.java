package org.uctp.dsl.assist;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Span;

/** Turns lines into comments, and back. */
public final class Comments {
    /** The start of a line that is not blank, with its comment sign if it has one. */
    private static final Pattern LINE = Pattern.compile("(?m)^\\h*+(?=\\S)(// ?)?");

    private Comments() {}

    /** Comments out the selected lines or, if all of them are comments, brings them back. Blank lines stay blank. */
    public static List<Edit> toggle(String text, Span selection) {
        int end = selection.end();
        while (end > selection.offset() && WholeLines.isLineBreak(text.charAt(end - 1))) {
            end--;
        }
        Span selected = WholeLines.around(text, selection.offset(), end);
        List<MatchResult> lines = LINE.matcher(text)
                .region(selected.offset(), selected.end())
                .results()
                .toList();
        boolean commented = lines.stream().allMatch(line -> line.start(1) >= 0);
        return lines.stream()
                .map(line -> commented
                        ? new Edit(new Span(line.start(1), line.end(1) - line.start(1)), "")
                        : new Edit(new Span(line.start(), 0), "// "))
                .toList();
    }
}
