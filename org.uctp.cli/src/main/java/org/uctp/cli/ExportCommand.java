package org.uctp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.uctp.cli.report.TextReport;
import org.uctp.cli.terminal.Exit;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.ProblemFiles;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.exchange.out.Export;
import org.uctp.exchange.out.ExportFormat;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        sortOptions = false,
        description = "Save a timetable as a web page, a spreadsheet or a calendar.")
final class ExportCommand extends ProblemCommand {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TIMETABLE",
            description = "A .timetable, .sln, .csv or .xlsx file. By default NAME.timetable beside the problem.")
    Path timetableFile;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "TARGET",
            order = 1,
            description =
                    "A .html, .xlsx, .csv, .ics, .timetable or .sln file for the timetable; a .tim file for the problem.")
    Path out;

    @Option(
            names = "--for",
            paramLabel = "NAME",
            order = 2,
            description =
                    "Only this room, lecturer, group or student. Where two share a name, say which, as in room:101.")
    String owner;

    @Mixin
    CalendarOptions calendar;

    @Override
    public Integer call() throws BadFileException {
        boolean ofTimetable = ExportFormat.of(out).isPresent();
        if (!ofTimetable && !Targets.hasExtension(out, ".tim")) {
            throw new Refusal(
                    out,
                    "a problem is exported as .tim, and a timetable as " + ExportFormat.extensions()
                            + "; end --out in one of these");
        }
        Targets.requireOtherThan(file, out);
        Export export = calendar.export(file, out);
        Inputs inputs = new Inputs(stderr());
        Problem problem = inputs.problem(file);
        boolean sound = true;
        if (ofTimetable) {
            sound = exportTimetable(
                    inputs, problem, owner == null ? export : export.only(OwnerName.find(owner, problem, file)));
        } else if (owner != null) {
            throw new Refusal(out, "a .tim file holds the whole problem; leave out --for");
        } else if (timetableFile == null) {
            ProblemFiles.export(problem, out);
        } else {
            throw new Refusal(
                    out, "a .tim file holds no timetable; leave out " + timetableFile + ", or export to .sln");
        }
        stderr().flush(); // Or a terminal shows the next line in the middle of a long report.
        stdout().println("Saved " + out + ".");
        return Exit.of(sound && !inputs.hasErrors());
    }

    private boolean exportTimetable(Inputs inputs, Problem problem, Export export) throws BadFileException {
        export.check(problem);
        Path source = timetableFile == null ? TimetableFiles.besides(file) : timetableFile;
        if (timetableFile == null && !Files.exists(source)) {
            throw new Refusal(file, "there is no " + source + " to export; run uctp solve first, or name a timetable");
        }
        Targets.requireOtherThan(source, out);
        Timetable timetable = inputs.timetable(source, problem);
        export.write(timetable);
        export.notes(problem).forEach(stderr()::println);
        Score score = Score.of(timetable);
        if (!score.sound()) {
            new TextReport(stderr()).verdict(timetable, score);
        }
        return score.sound();
    }
}
