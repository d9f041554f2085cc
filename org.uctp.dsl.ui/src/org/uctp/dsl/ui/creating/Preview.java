package org.uctp.dsl.ui.creating;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.exchange.in.Outcome;
import org.uctp.exchange.in.Spreadsheets;
import org.uctp.exchange.in.table.Message;
import org.uctp.exchange.in.table.Table;

/**
 * What an import would do.
 *
 * @param tables the tables, as they were read
 * @param before the text that it would change; empty for a new problem
 * @param outcome the new text, and what there is to say about it
 */
record Preview(List<Table> tables, String before, Outcome outcome) {
    private static final int MOST_MESSAGES = 200;

    /** Slow for large tables, so call this off the UI thread. */
    static Preview of(Spreadsheets spreadsheets, Optional<ProblemSource> into) throws BadFileException {
        if (into.isEmpty()) {
            return new Preview(spreadsheets.tables(), "", spreadsheets.toProblem());
        }
        String before = into.get().currentText();
        return new Preview(
                spreadsheets.tables(), before, spreadsheets.into(into.get().name(), before));
    }

    /** The errors, then the summary, then the warnings, one a line. */
    String report() {
        String report = Stream.of(
                        lines(Finding.Severity.ERROR), outcome.summary().stream(), lines(Finding.Severity.WARNING))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
        for (Table table : tables) {
            report = report.replace(table.name(), shortName(table));
        }
        return report;
    }

    /** A table's name without its file's folder. */
    static String shortName(Table table) {
        return table.name().substring(table.name().lastIndexOf(File.separatorChar) + 1);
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
                + message.source() + (message.row() > 0 ? ", row " + message.row() : "") + ": "
                + message.text();
    }
}
