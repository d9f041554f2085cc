package org.uctp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.uctp.cli.report.TextReport;
import org.uctp.cli.terminal.Exit;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.ProblemFiles;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Save a problem or a timetable in another format.")
final class ExportCommand extends ProblemCommand {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TIMETABLE",
            description = "A .timetable or .sln file. By default NAME.timetable beside the problem.")
    Path timetableFile;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "TARGET",
            description = "A .tim file for the problem; a .csv, .sln or .timetable file for the timetable.")
    Path out;

    @Override
    public Integer call() throws BadFileException {
        if (!Targets.isTimetable(out) && !Targets.hasExtension(out, ".tim")) {
            throw new Refusal(
                    out,
                    "a problem is exported as .tim, and a timetable as .csv, .sln or .timetable; end --out in one of these");
        }
        Targets.requireOtherThan(file, out);
        Inputs inputs = new Inputs(stderr());
        Problem problem = inputs.problem(file);
        boolean sound = true;
        if (Targets.isTimetable(out)) {
            sound = exportTimetable(inputs, problem);
        } else if (timetableFile == null) {
            ProblemFiles.export(problem, out);
        } else {
            throw new Refusal(
                    out, "a .tim file holds no timetable; leave out " + timetableFile + ", or export to .sln");
        }
        stdout().println("Saved " + out + ".");
        return Exit.of(sound && !inputs.hasErrors());
    }

    private boolean exportTimetable(Inputs inputs, Problem problem) throws BadFileException {
        Path source = timetableFile == null ? TimetableFiles.besides(file) : timetableFile;
        if (timetableFile == null && !Files.exists(source)) {
            throw new Refusal(file, "there is no " + source + " to export; run uctp solve first, or name a timetable");
        }
        Targets.requireOtherThan(source, out);
        Timetable timetable = inputs.timetable(source, problem);
        TimetableFiles.write(timetable, file, out);
        Score score = Score.of(timetable);
        if (!score.sound()) {
            new TextReport(stderr()).verdict(timetable, score);
        }
        return score.sound();
    }
}
