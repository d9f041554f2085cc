package org.uctp.spark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.uctp.cli.bench.Instance;
import org.uctp.cli.bench.Run;
import org.uctp.cli.cluster.Cluster;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.Result;
import org.uctp.solver.Settings;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;

/** Does one study, or one solve, as one Spark job. */
final class SparkCluster implements Cluster {
    /** Once a flock's time is up, the others get this long. A flock that lost its executor would start all over. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final JavaSparkContext spark;
    private final Job job;

    SparkCluster(JavaSparkContext spark, Consumer<String> notices) {
        this.spark = spark;
        job = new Job(spark, notices);
    }

    @Override
    public String describe() {
        return "Spark " + spark.version() + " at " + spark.master() + ": "
                + Names.count(Radio.roster().size(), "executor") + " with " + Names.count(cores(), "core");
    }

    @Override
    public int cores() {
        return Radio.roster().allCores();
    }

    @Override
    public void run(List<Run> runs, Listener listener) throws BadFileException, InterruptedException {
        if (runs.isEmpty()) {
            return;
        }
        job.start(tasks(runs));
        BitSet finished = new BitSet();
        while (job.next() instanceof RunTask.Report report) {
            if (!finished.get(report.index())) {
                finished.set(report.index());
                Run run = runs.get(report.index());
                listener.finish(run, report.timetable().unpack(run.instance().problem()), report.outcome());
            }
        }
    }

    private List<RunTask> tasks(List<Run> runs) throws BadFileException {
        Map<String, Broadcast<Source>> sources = new HashMap<>();
        List<RunTask> tasks = new ArrayList<>();
        for (Run run : runs) {
            Instance instance = run.instance();
            if (!sources.containsKey(instance.name())) {
                sources.put(instance.name(), spark.broadcast(new Source(instance.file(), instance.problem())));
            }
            PackedSettings settings = PackedSettings.of(run.settings());
            tasks.add(new RunTask(tasks.size(), sources.get(instance.name()), settings, instance.name(), run.number()));
        }
        return tasks;
    }

    /** Spark deals tasks out to the executors in turn, so as many tasks as executors gives each of them one. */
    @Override
    public Result solve(Path file, Problem problem, Settings settings, Watcher watcher)
            throws BadFileException, InterruptedException {
        Map<String, Integer> cores = Radio.roster().cores();
        Broadcast<Source> source = spark.broadcast(new Source(file, problem));
        Flocks flocks = new Flocks(problem, settings, Math.max(1, cores.size()));
        List<FlockTask> tasks = new ArrayList<>();
        for (long seed : flocks.seeds()) {
            tasks.add(new FlockTask(tasks.size(), source, PackedSettings.of(settings.withSeed(seed)), cores));
        }
        job.start(tasks);
        while (job.next() instanceof FlockReport report) {
            watcher.report(flocks.add(report));
            if (report.landed() && settings.time().isPresent()) {
                job.stopIn(report.rank().flawless() ? Duration.ZERO : GRACE);
            }
        }
        return flocks.result();
    }

    @Override
    public void stop() {
        job.stop();
    }

    @Override
    public void close() {
        job.cancel();
        spark.close();
    }
}
