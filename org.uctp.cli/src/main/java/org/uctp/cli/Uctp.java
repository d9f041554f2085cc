package org.uctp.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Objects;
import org.uctp.cli.cluster.Master;
import org.uctp.cli.lsp.LspCommand;
import org.uctp.cli.terminal.Durations;
import org.uctp.cli.terminal.Exit;
import org.uctp.cli.terminal.Interruption;
import org.uctp.solver.Algorithm;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code uctp} command. */
@Command(
        name = "uctp",
        description = "University course timetabling: write the problem as text, check it, and solve it.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            SolveCommand.class,
            CheckCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            FormatCommand.class,
            BenchCommand.class,
            LspCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:The file is sound; the timetable is complete and breaks no hard rule.",
            "1:Well-formed, but impossible, incomplete or breaking a hard rule.",
            "2:Bad input or usage. Nothing is written."
        },
        footerHeading = "%nIn a checkout, also:%n",
        footer = {
            "  ide [FILE]  Open the workbench, with the examples or FILE.",
            "  dist        Build the archives and the update site, in target/dist.",
            "  test        Run every check and test of UCTP itself."
        })
public final class Uctp {
    private final Interruption interruption = new Interruption();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean helpWanted;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean versionWanted;

    private Uctp() {}

    public static void main(String[] arguments) {
        Uctp uctp = new Uctp();
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        uctp.interruption.runAndExit(() -> uctp.execute(out, err, arguments));
    }

    /** Runs one command inside this process, and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new Uctp().execute(out, err, arguments);
    }

    static String version() {
        return Objects.requireNonNullElse(Uctp.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    Interruption interruption() {
        return interruption;
    }

    private int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine command = new CommandLine(this)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(Duration.class, Conversions.explaining(Durations::parse))
                .registerConverter(Algorithm.class, Conversions.explaining(Conversions::algorithm))
                .registerConverter(DayOfWeek.class, Conversions.explaining(Conversions::weekday))
                .registerConverter(Master.class, Conversions.explaining(Master::parse))
                .registerConverter(Long.class, Conversions.wholeNumber(Long::valueOf))
                .registerConverter(Integer.class, Conversions.wholeNumber(Integer::valueOf))
                .setParameterExceptionHandler((mistake, all) -> Failures.explainUsage(mistake))
                .setExecutionExceptionHandler((failure, failed, parsed) -> Failures.explain(failure, err));
        command.getCommandSpec().version("uctp " + version());
        try {
            if (arguments.length == 0) {
                command.usage(err);
                return Exit.REFUSED;
            }
            if (arguments[0].equals("help")) {
                return arguments.length == 1 ? command.execute("--help") : command.execute(arguments[1], "--help");
            }
            return command.execute(arguments);
        } catch (VirtualMachineError | AssertionError | LinkageError failure) {
            return Failures.explain(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }
}
