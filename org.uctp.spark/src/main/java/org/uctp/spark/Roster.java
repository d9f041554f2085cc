package org.uctp.spark;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;

/** The executors that are alive. */
final class Roster extends SparkListener {
    private final Map<String, Integer> cores = new ConcurrentHashMap<>();

    /** The cores of each, by its id. */
    Map<String, Integer> cores() {
        return Map.copyOf(cores);
    }

    int size() {
        return cores.size();
    }

    int allCores() {
        return cores.values().stream().mapToInt(Integer::intValue).sum();
    }

    @Override
    public void onExecutorAdded(SparkListenerExecutorAdded added) {
        cores.put(added.executorId(), added.executorInfo().totalCores());
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
        cores.remove(removed.executorId());
    }
}
