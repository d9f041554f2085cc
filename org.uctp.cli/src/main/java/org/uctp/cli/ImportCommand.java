package org.uctp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.uctp.cli.terminal.Exit;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.ProblemFiles;
import org.uctp.dsl.files.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Turn a .tim file into readable .uctp text.")
final class ImportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SOURCE", description = "A Socha, ITC-2002 or ITC-2007 .tim file.")
    Path source;

    @Option(names = "--out", required = true, paramLabel = "FILE.uctp", description = "The file to write.")
    Path out;

    @Option(names = "--force", description = "Replace the file if it exists.")
    boolean force;

    @Override
    public Integer call() throws BadFileException {
        if (!Targets.hasExtension(out, ".uctp")) {
            throw new Refusal(out, "an import is saved as .uctp; end --out in that");
        }
        Targets.requireOtherThan(source, out);
        if (Files.exists(out) && !force) {
            throw new Refusal(out, "the file exists; add --force to replace it, or give --out another name");
        }
        TextFiles.write(out, ProblemFiles.importTim(source));
        spec.commandLine().getOut().println("Saved " + out + ".");
        return Exit.SOUND;
    }
}
