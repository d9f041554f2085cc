package org.uctp.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.uctp.cli.terminal.Exit;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.ProblemFiles;
import org.uctp.dsl.files.TextFiles;
import org.uctp.exchange.in.Outcome;
import org.uctp.exchange.in.Spreadsheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Turn spreadsheets or a .tim file into readable .uctp text.",
        customSynopsis = "uctp import SOURCE... (--out FILE.uctp [--force] | --into FILE.uctp)")
final class ImportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "SOURCE",
            description = "CSV files or an XLSX workbook of rooms, courses and enrolments; or one .tim file.")
    List<Path> sources;

    @Option(names = "--out", paramLabel = "FILE.uctp", description = "The new problem to write.")
    Path out;

    @Option(names = "--force", description = "Replace the file of --out if it exists.")
    boolean force;

    @Option(
            names = "--into",
            paramLabel = "FILE.uctp",
            description = "Replace this problem's enrolments, and leave the rest of it as it is.")
    Path into;

    @Override
    public Integer call() throws BadFileException {
        if ((out == null) == (into == null)) {
            throw new ParameterException(
                    spec.commandLine(),
                    "give either --out for a new problem, or --into to replace a problem's enrolments");
        }
        if (into == null) {
            create();
        } else {
            update();
        }
        return Exit.SOUND;
    }

    private void create() throws BadFileException {
        if (!Targets.hasExtension(out, ".uctp")) {
            throw new Refusal(out, "an import is saved as .uctp; end --out in that");
        }
        sources.forEach(source -> Targets.requireOtherThan(source, out));
        if (Files.exists(out) && !force) {
            throw new Refusal(out, "the file exists; add --force to replace it, or give --out another name");
        }
        TextFiles.checkWritable(out);
        if (sources.size() == 1 && Targets.hasExtension(sources.get(0), ".tim")) {
            TextFiles.write(out, ProblemFiles.importTim(sources.get(0)));
            report(List.of(), "Saved " + out + ".");
        } else {
            Outcome outcome = spreadsheets().toProblem();
            TextFiles.write(out, textOf(outcome, out));
            report(outcome.summary(), "Saved " + out + ".");
        }
    }

    private void update() throws BadFileException {
        if (!Targets.hasExtension(into, ".uctp")) {
            throw new Refusal(into, "enrolments go into a .uctp file; name one after --into");
        }
        String before = ProblemFiles.text(into);
        Outcome outcome = spreadsheets().into(into.toString(), before);
        String after = textOf(outcome, into);
        if (after.equals(before)) {
            report(outcome.summary(), "Nothing changed in " + into + ".");
        } else {
            Optional<Path> backup = TextFiles.rewrite(into, after);
            report(
                    outcome.summary(),
                    "Saved " + into
                            + backup.map(copy -> ", and its old text as " + copy)
                                    .orElse("") + ".");
        }
    }

    private Spreadsheets spreadsheets() throws BadFileException {
        for (Path source : sources) {
            if (Targets.hasExtension(source, ".tim")) {
                throw new Refusal(source, "a .tim file is a whole problem; import it alone, with --out");
            }
        }
        return Spreadsheets.read(sources);
    }

    private String textOf(Outcome outcome, Path target) {
        outcome.messages().forEach(message -> spec.commandLine().getErr().println(message.describe()));
        return outcome.text().orElseThrow(() -> new Refusal(target + " is not written; see the errors above"));
    }

    private void report(List<String> summary, String end) {
        PrintWriter printer = spec.commandLine().getOut();
        summary.forEach(printer::println);
        printer.println(end);
    }
}
