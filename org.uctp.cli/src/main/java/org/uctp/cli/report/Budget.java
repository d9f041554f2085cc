package org.uctp.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.uctp.cli.terminal.Durations;
import org.uctp.solver.Settings;
import org.uctp.solver.model.Names;

/** Says how long a search may take. */
public final class Budget {
    private Budget() {}

    /** As in {@code 30 s} or {@code 100 iterations or 5 min}. */
    public static String describe(Settings settings) {
        List<String> limits = new ArrayList<>();
        settings.iterations().ifPresent(iterations -> limits.add(Names.count(iterations, "iteration")));
        settings.time().ifPresent(time -> limits.add(Durations.describe(time)));
        return String.join(" or ", limits);
    }
}
