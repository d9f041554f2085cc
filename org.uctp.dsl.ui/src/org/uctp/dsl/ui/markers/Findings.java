package org.uctp.dsl.ui.markers;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Lines;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.ProblemFiles;
import org.uctp.dsl.files.TextFiles;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.Snapshots;

/** What is wrong with a problem file: with its text, and with the bytes on disk. */
public final class Findings {
    private static final Pattern PLACED = Pattern.compile("(?s):(\\d+):(\\d+): error: (.*)");
    private static final String GUESSED = ". The editor shows it as Western European text: if the accents look right,"
            + " make any change and save, which writes UTF-8";
    private static final int LINE_LENGTH = 85;

    private Findings() {}

    /** The findings of an editor's text, after the error of a file that had to be opened by a guess. */
    public static List<Finding> of(ProblemSource source, Document edited) {
        List<Finding> findings = new ArrayList<>(edited.findings());
        try {
            if (Files.exists(source.path())) {
                TextFiles.read(source.path());
            }
        } catch (BadFileException e) {
            findings.add(0, unreadable(source, e, edited.text(), GUESSED));
        }
        return findings;
    }

    /** Neither a hover nor the Problems view wraps a message, so a long one is broken between its clauses. */
    public static String wrapped(String message) {
        StringBuilder lines = new StringBuilder();
        for (String clause : message.split("(?<=[.;:,])\\s+", -1)) {
            int used = lines.length() - lines.lastIndexOf("\n");
            lines.append(lines.isEmpty() ? "" : used + clause.length() > LINE_LENGTH ? "\n" : " ")
                    .append(clause);
        }
        return lines.toString();
    }

    static List<Finding> onDisk(ProblemSource source) {
        try {
            return Snapshots.of(ProblemFiles.text(source.path())).findings();
        } catch (BadFileException e) {
            return Files.exists(source.path()) ? List.of(unreadable(source, e, "", "")) : List.of();
        }
    }

    private static Finding unreadable(ProblemSource source, BadFileException fault, String text, String advice) {
        String report = fault.getMessage().replace(source.path().toString(), "");
        Matcher placed = PLACED.matcher(report);
        if (!placed.matches()) {
            return error(new Span(0, 0), 1, 1, report.replaceFirst(": error: ", ""));
        }
        int line = Integer.parseInt(placed.group(1));
        int column = Integer.parseInt(placed.group(2));
        int offset = Math.min(new Lines(text).start(line) + column - 1, text.length());
        return error(new Span(offset, offset < text.length() ? 1 : 0), line, column, placed.group(3) + advice);
    }

    private static Finding error(Span span, int line, int column, String message) {
        return new Finding(Finding.Severity.ERROR, "unreadable", false, span, line, column, message);
    }
}
