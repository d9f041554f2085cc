package org.uctp.spark;

import java.io.Serializable;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.uctp.cli.bench.Outcome;
import org.uctp.cli.bench.Trace;
import org.uctp.solver.Result;
import org.uctp.solver.Solver;

/**
 * One run of a study.
 *
 * @param index its position among the job's runs
 */
record RunTask(int index, Broadcast<Source> source, PackedSettings settings, String instance, int number)
        implements Job.Task {
    record Report(int index, PackedTimetable timetable, Outcome outcome) implements Serializable {}

    @Override
    public void run() throws InterruptedException {
        Solver solver = new Solver(settings.unpack(1));
        Trace trace = new Trace();
        Result result = solver.solve(source.value().problem(), progress -> {
            trace.add(progress);
            if (TaskContext.get().isInterrupted()) {
                solver.stop();
            }
        });
        if (result.stopped()) {
            throw new InterruptedException("the run did not have its whole budget");
        }
        Radio.send(new Report(index, new PackedTimetable(result.timetable()), trace.outcome(instance, number, result)));
    }
}
