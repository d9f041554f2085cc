package org.uctp.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.uctp.cli.report.FileFinding;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.document.Codes;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Finding.Severity;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.LoadedProblem;
import org.uctp.dsl.files.LoadedTimetable;
import org.uctp.dsl.files.ProblemFiles;
import org.uctp.exchange.in.Timetables;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

/** Reads a command's files, and prints and remembers what is found in them. */
final class Inputs {
    private final PrintWriter err;
    private final List<FileFinding> findings = new ArrayList<>();

    Inputs(PrintWriter err) {
        this.err = err;
    }

    /** The problem, even an impossible one. A file with mistakes is refused. */
    Problem problem(Path file) throws BadFileException {
        LoadedProblem loaded = ProblemFiles.load(file);
        report(file, loaded.findings());
        return loaded.problem().orElseThrow(() -> refusal(file, loaded.findings()));
    }

    /** The text of a file without syntax errors, whatever else may be wrong with it. */
    String wellFormedText(Path file) throws BadFileException {
        String text = ProblemFiles.text(file);
        if (!Document.scan(text).mistakes().isEmpty()) {
            List<Finding> mistakes = Document.parse(text).findings().stream()
                    .filter(finding -> finding.code().equals(Codes.SYNTAX))
                    .toList();
            report(file, mistakes);
            throw refusal(file, mistakes);
        }
        return text;
    }

    private static Refusal refusal(Path file, List<Finding> found) {
        long errors = found.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .count();
        return new Refusal(file + " has " + Names.count(errors, "error") + "; see above");
    }

    /** What still fits the problem of the timetable. */
    Timetable timetable(Path file, Problem problem) throws BadFileException {
        LoadedTimetable loaded = Timetables.read(file, problem);
        report(file, loaded.misfits());
        return loaded.timetable();
    }

    List<FileFinding> findings() {
        return List.copyOf(findings);
    }

    boolean hasErrors() {
        return findings.stream().anyMatch(found -> found.finding().severity() == Severity.ERROR);
    }

    private void report(Path file, List<Finding> found) {
        for (Finding finding : found) {
            findings.add(new FileFinding(file, finding));
            err.println(finding.describe(file.toString()));
        }
    }
}
