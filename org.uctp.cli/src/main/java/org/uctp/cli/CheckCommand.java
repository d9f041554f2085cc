package org.uctp.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.uctp.cli.report.JsonReport;
import org.uctp.cli.report.TextReport;
import org.uctp.cli.terminal.Exit;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Find a problem's mistakes and impossibilities, or score a timetable.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The problem: a .uctp or .tim file.")
    Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TIMETABLE",
            description = "A .timetable or .sln file, whose penalty is listed by rule, then by who pays and when.")
    Path timetableFile;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    boolean json;

    @Override
    public Integer call() throws BadFileException {
        PrintWriter out = spec.commandLine().getOut();
        Inputs inputs = new Inputs(spec.commandLine().getErr());
        Problem problem = inputs.problem(file);
        if (timetableFile == null) {
            if (json) {
                JsonReport report = new JsonReport(inputs.findings());
                report.withoutTimetable(problem);
                report.print(out);
            } else {
                new TextReport(out).problem(file, problem, inputs.findings());
            }
            return Exit.of(!inputs.hasErrors());
        }
        Timetable timetable = inputs.timetable(timetableFile, problem);
        Score score = Score.of(timetable);
        if (json) {
            JsonReport report = new JsonReport(inputs.findings());
            report.score(timetable, score);
            report.costs(score);
            report.print(out);
        } else {
            TextReport report = new TextReport(out);
            report.score(timetable, score);
            report.costs(score);
        }
        return Exit.of(score.sound() && !inputs.hasErrors());
    }
}
