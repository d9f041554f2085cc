package org.uctp.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.uctp.solver.model.Names;

/**
 * Tasks on the cluster, and the reports that they send. Spark repeats a task whose executor is lost, so a report may
 * come twice.
 */
final class Job {
    private static final int MILLIS_BETWEEN_LOOKS = 50;

    private final JavaSparkContext spark;
    private final Consumer<String> notices;
    private final BlockingQueue<Serializable> reports = new LinkedBlockingQueue<>();
    private JavaFutureAction<Void> end;
    private int executors = Radio.roster().size();
    private volatile boolean stopped;

    /** Work for an executor. */
    interface Task extends Serializable {
        void run() throws InterruptedException;
    }

    Job(JavaSparkContext spark, Consumer<String> notices) {
        this.spark = spark;
        this.notices = notices;
    }

    void start(List<? extends Task> tasks) {
        Radio.deliverTo(reports::add);
        end = spark.parallelize(List.<Task>copyOf(tasks), tasks.size()).foreachAsync(Task::run);
    }

    /** Waits for the next report. Returns null when the tasks are over: done, stopped or failed. */
    Serializable next() throws InterruptedException {
        while (true) {
            noteLosses();
            // A task waits until its report has arrived, so none can follow the end.
            boolean over = stopped || end.isDone();
            Serializable report = reports.poll(over ? 0 : MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
            if (report != null) {
                return report;
            }
            if (over) {
                noteFailure();
                return null;
            }
        }
    }

    /** Ends the waiting for reports. Any thread may call it, even before the start. */
    void stop() {
        stopped = true;
    }

    void stopIn(Duration delay) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS)
                .execute(this::stop);
    }

    /** Ends the tasks that still run. */
    void cancel() {
        if (end != null && !spark.sc().isStopped()) {
            end.cancel(true);
        }
    }

    private void noteLosses() {
        int alive = Radio.roster().size();
        if (alive < executors && !stopped) {
            notices.accept("uctp: warning: an executor was lost; "
                    + (alive == 0 ? "waiting for another" : "going on with " + Names.count(alive, "executor")));
        }
        executors = alive;
    }

    private void noteFailure() throws InterruptedException {
        try {
            if (!stopped) {
                end.get();
            }
        } catch (ExecutionException e) {
            notices.accept("uctp: error: the cluster gave up: " + reason(e.getCause()));
        }
    }

    /** Spark's messages go on with a stack trace. */
    static String reason(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }
}
