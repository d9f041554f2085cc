package org.uctp.cli.cluster;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.uctp.cli.bench.Pool;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.Progress;
import org.uctp.solver.Result;
import org.uctp.solver.Settings;
import org.uctp.solver.model.Problem;

/** A Spark cluster. The module {@code org.uctp.spark} provides it, so that the command line carries none of Spark. */
public interface Cluster extends Pool, AutoCloseable {
    /**
     * Returns once the cluster has given at least one executor.
     *
     * @param mostCores how many of its cores to take; by default all
     * @param notices takes lines for the user, on any thread
     */
    static Cluster connect(Master master, OptionalInt mostCores, Consumer<String> notices) throws InterruptedException {
        master.requireRunning();
        return ServiceLoader.load(Provider.class)
                .findFirst()
                .orElseThrow(() -> new Refusal("this jar has no Spark in it; for --spark, use ./uctp in a checkout,"
                        + " or give uctp-spark.jar to spark-submit"))
                .connect(master, mostCores, notices);
    }

    /** Flies a flock on each executor, and reports the best of them all on the calling thread, now and then. */
    Result solve(Path file, Problem problem, Settings settings, Watcher watcher)
            throws BadFileException, InterruptedException;

    @Override
    void close();

    /** Hears how a search goes. */
    interface Watcher {
        void report(Progress progress) throws BadFileException;
    }

    /** The service that {@link #connect} looks for. */
    interface Provider {
        Cluster connect(Master master, OptionalInt mostCores, Consumer<String> notices) throws InterruptedException;
    }
}
