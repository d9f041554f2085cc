package org.uctp.spark;

import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.uctp.solver.Progress;
import org.uctp.solver.Result;
import org.uctp.solver.Solver;

/**
 * One flock of a solve, on all the cores of the executor that gets it. It flies alone.
 *
 * @param cores those of each executor, by its id
 */
record FlockTask(int flock, Broadcast<Source> source, PackedSettings settings, Map<String, Integer> cores)
        implements Job.Task {
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(2);

    @Override
    public void run() {
        Solver solver = new Solver(settings.unpack(cores.getOrDefault(Radio.executorId(), 1)));
        Result result = solver.solve(source.value().problem(), reporter(solver));
        Radio.send(FlockReport.of(flock, result));
    }

    private Consumer<Progress> reporter(Solver solver) {
        return new Consumer<>() {
            private Duration due = Duration.ZERO;

            @Override
            public void accept(Progress progress) {
                if (TaskContext.get().isInterrupted()) {
                    solver.stop();
                } else if (progress.elapsed().compareTo(due) >= 0) {
                    due = progress.elapsed().plus(BETWEEN_REPORTS);
                    Radio.send(FlockReport.of(flock, progress));
                }
            }
        };
    }
}
