package org.uctp.spark;

import java.net.InetAddress;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.uctp.cli.cluster.Cluster;
import org.uctp.cli.cluster.Master;
import org.uctp.cli.terminal.Refusal;

/** Starts the driver, and waits for executors. Settings from spark-submit or from {@code -Dspark.*} hold. */
public final class Connector implements Cluster.Provider {
    private static final Duration LOOK = Duration.ofMillis(100);
    /** Nothing says how many executors will come, so they count as complete when none has come for this long. */
    private static final Duration LULL = Duration.ofSeconds(3);

    private static final Duration PATIENCE = Duration.ofSeconds(15);

    @Override
    public Cluster connect(Master master, OptionalInt mostCores, Consumer<String> notices) throws InterruptedException {
        SparkConf conf = configure(master);
        mostCores.ifPresent(cores -> conf.set("spark.cores.max", Integer.toString(cores)));
        notices.accept("Connecting to " + master.url() + "...");
        JavaSparkContext spark;
        try {
            spark = new JavaSparkContext(conf);
        } catch (Exception e) { // Scala throws checked exceptions undeclared.
            throw refusal(master, " (" + Job.reason(e) + ")");
        }
        awaitExecutors(spark, master, mostCores.orElse(master.local() ? 1 : Integer.MAX_VALUE), notices);
        return new SparkCluster(spark, notices);
    }

    private static SparkConf configure(Master master) {
        SparkConf conf = new SparkConf().setMaster(master.url());
        conf.setIfMissing("spark.app.name", "uctp");
        conf.setIfMissing("spark.ui.enabled", "false");
        String plugins = conf.get("spark.plugins", "");
        conf.set("spark.plugins", (plugins.isEmpty() ? "" : plugins + ",") + Radio.class.getName());
        if (master.loopback()) {
            conf.setIfMissing(
                    "spark.driver.host", InetAddress.getLoopbackAddress().getHostAddress());
        }
        boolean submitted = Boolean.getBoolean("SPARK_SUBMIT");
        if (!submitted && master.standalone()) {
            conf.setJars(JavaSparkContext.jarOfClass(Connector.class));
        } else if (!submitted && !master.local()) {
            throw new Refusal(master.url() + " needs the cluster's own Spark; give uctp-spark.jar to its spark-submit");
        }
        return conf;
    }

    private static void awaitExecutors(JavaSparkContext spark, Master master, int enoughCores, Consumer<String> notices)
            throws InterruptedException {
        Roster roster = Radio.roster();
        Duration unchanged = Duration.ZERO;
        while (roster.allCores() < enoughCores && (roster.size() == 0 || unchanged.compareTo(LULL) < 0)) {
            if (spark.sc().isStopped()) {
                throw refusal(master, "");
            }
            if (unchanged.equals(PATIENCE)) {
                notices.accept("No executor has started yet. The workers may be busy, short of memory, or unable to"
                        + " reach this machine. Waiting; Ctrl-C gives up.");
            }
            int before = roster.size();
            Thread.sleep(LOOK.toMillis());
            unchanged = roster.size() == before ? unchanged.plus(LOOK) : Duration.ZERO;
        }
    }

    private static Refusal refusal(Master master, String reason) {
        return new Refusal("Spark could not start work at " + master.url() + reason + "; check that this is the"
                + " master's own port and not its web page's, that the cluster has this version of Spark (or else use"
                + " its spark-submit), and that its workers have Java 17 or later");
    }
}
