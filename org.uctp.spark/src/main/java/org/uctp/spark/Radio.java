package org.uctp.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.SparkContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;

/**
 * Lets a task speak to the driver while it runs, over Spark's own connection. Spark makes the instances, and allows a
 * process one context, so the state is static.
 */
public final class Radio implements SparkPlugin {
    private static volatile PluginContext executor;
    private static volatile Consumer<Serializable> receiver;
    private static volatile Roster roster;

    /** In a task: sends a report, and waits until the driver has it. */
    static void send(Serializable report) {
        try {
            executor.ask(report);
        } catch (Exception e) {
            throw new IllegalStateException("the driver does not answer", e);
        }
    }

    /** In a task: the executor that runs it. */
    static String executorId() {
        return executor.executorID();
    }

    /** On the driver: says what takes the reports from now on, on Spark's threads. */
    static void deliverTo(Consumer<Serializable> taker) {
        receiver = taker;
    }

    /** On the driver: the executors. Only a plug-in starts early enough to hear of them all. */
    static Roster roster() {
        return roster;
    }

    @Override
    public DriverPlugin driverPlugin() {
        return new DriverPlugin() {
            @Override
            public Map<String, String> init(SparkContext spark, PluginContext context) {
                roster = new Roster();
                spark.addSparkListener(roster);
                return Map.of();
            }

            @Override
            public Object receive(Object message) {
                receiver.accept((Serializable) message);
                return true;
            }
        };
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return new ExecutorPlugin() {
            @Override
            public void init(PluginContext context, Map<String, String> settings) {
                executor = context;
            }
        };
    }
}
