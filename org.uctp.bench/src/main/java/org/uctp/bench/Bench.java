package org.uctp.bench;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import org.uctp.bench.limits.RefusalsCommand;
import org.uctp.bench.race.PlotCommand;
import org.uctp.bench.race.RaceCommand;
import org.uctp.bench.scale.ScaleCommand;
import org.uctp.bench.scale.ThreadsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The benchmarks' command line. */
@Command(
        name = "bench",
        scope = ScopeType.INHERIT,
        showDefaultValues = true,
        subcommands = {
            RaceCommand.class,
            PlotCommand.class,
            ScaleCommand.class,
            ThreadsCommand.class,
            RefusalsCommand.class
        })
public final class Bench {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean helpWanted;

    private Bench() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Bench()).setExecutionExceptionHandler((failure, command, parsed) -> {
            Throwable cause = failure instanceof ExecutionException ? failure.getCause() : failure;
            if (cause instanceof IllegalArgumentException) {
                command.getErr().println("error: " + cause.getMessage());
            } else if (cause instanceof IOException) {
                command.getErr().println("error: " + cause);
            } else {
                throw failure;
            }
            return CommandLine.ExitCode.USAGE;
        });
    }
}
