package org.uctp.cli;

import java.nio.file.Path;
import org.uctp.cli.report.JsonReport;
import org.uctp.cli.report.TextReport;
import org.uctp.cli.terminal.Exit;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Find a problem's mistakes and impossibilities, or score a timetable.")
final class CheckCommand extends ProblemCommand {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TIMETABLE",
            description =
                    "A .timetable, .sln, .csv or .xlsx file, whose penalty is listed by rule, then by who pays and when.")
    Path timetableFile;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    boolean json;

    @Override
    public Integer call() throws BadFileException {
        Inputs inputs = new Inputs(stderr());
        Problem problem = inputs.problem(file);
        if (timetableFile == null) {
            if (json) {
                JsonReport report = new JsonReport(inputs.findings());
                report.withoutTimetable(problem);
                report.print(stdout());
            } else {
                new TextReport(stdout()).problem(file, problem, inputs.findings());
            }
            return Exit.of(!inputs.hasErrors());
        }
        Timetable timetable = inputs.timetable(timetableFile, problem);
        Score score = Score.of(timetable);
        if (json) {
            JsonReport report = new JsonReport(inputs.findings());
            report.score(timetable, score);
            report.costs(score);
            report.print(stdout());
        } else {
            TextReport report = new TextReport(stdout());
            report.score(timetable, score);
            report.costs(score);
        }
        return Exit.of(score.sound() && !inputs.hasErrors());
    }
}
