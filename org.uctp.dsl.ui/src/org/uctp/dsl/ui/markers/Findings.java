package org.uctp.dsl.ui.markers;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
final class Findings {
    private static final String GUESSED = ". The editor shows it as Western European text: if the accents look right,"
            + " make any change and save, which writes UTF-8";

    private Findings() {}

    /** The findings of an editor's text, after the error of a file that had to be opened by a guess. */
    static List<Finding> of(Document edited, Optional<BadFileException> onDisk) {
        List<Finding> findings = new ArrayList<>(edited.findings());
        onDisk.ifPresent(fault -> findings.add(0, unreadable(fault, edited.text(), GUESSED)));
        return findings;
    }

    /** Why the file's bytes are no text. */
    static Optional<BadFileException> faultOnDisk(ProblemSource source) {
        try {
            TextFiles.read(source.path());
            return Optional.empty();
        } catch (BadFileException e) {
            return Files.exists(source.path()) ? Optional.of(e) : Optional.empty();
        }
    }

    static List<Finding> onDisk(ProblemSource source) {
        try {
            return Snapshots.of(ProblemFiles.text(source.path())).findings();
        } catch (BadFileException e) {
            return Files.exists(source.path()) ? List.of(unreadable(e, "", "")) : List.of();
        }
    }

    private static Finding unreadable(BadFileException fault, String text, String advice) {
        if (fault.line() == 0) {
            return error(new Span(0, 0), 1, 1, fault.fault());
        }
        int offset = Math.min(new Lines(text).start(fault.line()) + fault.column() - 1, text.length());
        return error(
                new Span(offset, offset < text.length() ? 1 : 0), fault.line(), fault.column(), fault.fault() + advice);
    }

    private static Finding error(Span span, int line, int column, String message) {
        return new Finding(Finding.Severity.ERROR, "unreadable", false, span, line, column, message);
    }
}
