package org.uctp.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.uctp.cli.terminal.Exit;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;
import org.uctp.dsl.text.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "format", description = "Tidy the layout of .uctp files, keeping comments and meaning.")
final class FormatCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files to rewrite.")
    List<Path> files;

    @Option(names = "--check", description = "Only name the files that would change, and exit with 1 if any would.")
    boolean check;

    @Override
    public Integer call() throws BadFileException {
        // All are read before any is written, so that a refusal leaves every file as it was.
        Map<Path, String> changed = new LinkedHashMap<>();
        for (Path file : files) {
            if (!Targets.hasExtension(file, ".uctp")) {
                throw new Refusal(file, "only .uctp files can be formatted");
            }
            String text = new Inputs(spec.commandLine().getErr()).wellFormedText(file);
            String formatted = Layout.format(text);
            if (!formatted.equals(text)) {
                changed.put(file, formatted);
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        if (check) {
            changed.keySet().forEach(file -> out.println(file + " is not formatted."));
            return Exit.of(changed.isEmpty());
        }
        for (Path file : changed.keySet()) {
            TextFiles.checkWritable(file);
        }
        for (Map.Entry<Path, String> entry : changed.entrySet()) {
            TextFiles.write(entry.getKey(), entry.getValue());
            out.println("Formatted " + entry.getKey() + ".");
        }
        return Exit.SOUND;
    }
}
