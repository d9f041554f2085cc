package org.uctp.cli;

import com.google.common.base.Throwables;
import java.io.PrintWriter;
import java.util.List;
import org.uctp.cli.terminal.Exit;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says why a command ended early, without a stack trace. */
final class Failures {
    private Failures() {}

    static int explainUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        String message = mistake instanceof UnmatchedArgumentException unmatched
                ? describe(unmatched)
                : Character.toLowerCase(mistake.getMessage().charAt(0))
                        + mistake.getMessage().substring(1);
        command.getErr().println("uctp: error: " + message);
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.REFUSED;
    }

    private static String describe(UnmatchedArgumentException mistake) {
        String word = mistake.getUnmatched().get(0);
        if (!mistake.isUnknownOption() && mistake.getCommandLine().getParent() != null) {
            return "'" + word + "' is one argument too many";
        }
        List<String> nearest = mistake.getSuggestions();
        return "there is no " + (mistake.isUnknownOption() ? "option" : "command") + " '" + word + "'"
                + (nearest.isEmpty() ? "" : "; did you mean '" + nearest.get(0) + "'?");
    }

    static int explain(Throwable failure, PrintWriter err) {
        if (failure instanceof Refusal || failure instanceof BadFileException) {
            err.println(failure.getMessage());
        } else if (Throwables.getCausalChain(failure).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            long allowed = Runtime.getRuntime().maxMemory();
            err.println("uctp: error: the " + (allowed >> 20) + " MB of memory that Java may use ran out;"
                    + " allow more, as in UCTP_JAVA_OPTIONS=-Xmx" + 2 * ((allowed >> 30) + 1) + "g");
        } else if (Boolean.getBoolean("uctp.trace")) {
            failure.printStackTrace(err);
        } else {
            err.println("uctp: error: this is a fault in UCTP, not in your input: " + failure
                    + "; for a report, run again with UCTP_JAVA_OPTIONS=-Ductp.trace=true");
        }
        return Exit.REFUSED;
    }
}
