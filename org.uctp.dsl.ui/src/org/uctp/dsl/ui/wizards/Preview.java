package org.uctp.dsl.ui.wizards;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.ui.view.style.Words;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.exchange.in.Message;
import org.uctp.exchange.in.Outcome;
import org.uctp.exchange.in.Spreadsheets;

/**
 * What an import would do.
 *
 * @param before the text that it would change; empty for a new problem
 * @param outcome the new text, and what there is to say about it
 */
record Preview(String before, Outcome outcome) {
    private static final int MOST_MESSAGES = 200;

    /** Slow for large tables, so call this off the UI thread. */
    static Preview of(Spreadsheets spreadsheets, Optional<ProblemSource> into) throws BadFileException {
        if (into.isEmpty()) {
            return new Preview("", spreadsheets.toProblem());
        }
        String before = into.get().currentText();
        return new Preview(before, spreadsheets.into(into.get().name(), before));
    }

    /** The errors, then the summary, then the warnings, one a line. */
    String report() {
        return Stream.of(lines(Finding.Severity.ERROR), outcome.summary().stream(), lines(Finding.Severity.WARNING))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    List<Message> messages(Finding.Severity severity) {
        return outcome.messages().stream()
                .filter(message -> message.severity() == severity)
                .toList();
    }

    private Stream<String> lines(Finding.Severity severity) {
        List<Message> all = messages(severity);
        return Stream.concat(
                all.stream().limit(MOST_MESSAGES).map(Preview::describe),
                all.size() > MOST_MESSAGES
                        ? Stream.of("… and " + Words.number(all.size() - MOST_MESSAGES) + " more")
                        : Stream.empty());
    }

    private static String describe(Message message) {
        return (message.severity() == Finding.Severity.ERROR ? "Error in " : "Note on ")
                + TableForm.shortName(message.source()) + (message.row() > 0 ? ", row " + message.row() : "") + ": "
                + message.text();
    }

    /** The change as one edit, from the first line that differs to the last. */
    Edit edit() {
        String after = outcome.text().orElseThrow();
        int differs = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        int start = before.lastIndexOf('\n', differs - 1) + 1;
        int same = 0;
        int kept = 0;
        while (start + same < Math.min(before.length(), after.length())
                && before.charAt(before.length() - same - 1) == after.charAt(after.length() - same - 1)) {
            kept = before.charAt(before.length() - same - 1) == '\n' ? same : kept;
            same++;
        }
        return new Edit(Span.between(start, before.length() - kept), after.substring(start, after.length() - kept));
    }
}
