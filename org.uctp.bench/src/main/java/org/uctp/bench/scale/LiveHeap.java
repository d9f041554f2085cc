package org.uctp.bench.scale;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Samples the live heap by forcing full collections, which slows the work too much to time it as well. */
final class LiveHeap {
    private LiveHeap() {}

    /** The most bytes that survived a collection while the work ran. It runs for the interval between collections. */
    static long peakDuring(Runnable work, Duration interval) {
        CompletableFuture<Void> running = CompletableFuture.runAsync(work);
        long peak = 0;
        do {
            LockSupport.parkNanos(interval.toNanos());
            peak = Math.max(peak, now());
        } while (!running.isDone());
        running.join();
        return peak;
    }

    static long now() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
