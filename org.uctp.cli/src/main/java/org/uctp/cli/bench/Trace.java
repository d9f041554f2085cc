package org.uctp.cli.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.uctp.cli.bench.Outcome.Step;
import org.uctp.cli.terminal.Durations;
import org.uctp.solver.Progress;
import org.uctp.solver.Result;

/** Notes each moment at which a run's best timetable changes. */
public final class Trace {
    private final List<Step> steps = new ArrayList<>();

    public void add(Progress progress) {
        add(progress.iteration(), progress.elapsed(), progress.penalty(), progress.unplaced());
    }

    public Outcome outcome(String instance, int run, Result result) {
        long penalty = result.score().penalty();
        int unplaced = result.score().unplaced().size();
        add(result.iterations(), result.elapsed(), penalty, unplaced);
        return new Outcome(
                instance,
                result.algorithm().id(),
                run,
                result.seed(),
                penalty,
                unplaced,
                result.iterations(),
                Durations.seconds(result.elapsed()),
                steps);
    }

    private void add(long iteration, Duration elapsed, long penalty, int unplaced) {
        Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last == null || last.penalty() != penalty || last.unplaced() != unplaced) {
            steps.add(new Step(iteration, Durations.seconds(elapsed), penalty, unplaced));
        }
    }
}
