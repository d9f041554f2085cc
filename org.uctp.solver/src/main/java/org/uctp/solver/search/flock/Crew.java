package org.uctp.solver.search.flock;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The threads of one search, the caller's among them. Each bird has its own random stream, so any may fly it. */
public final class Crew implements AutoCloseable {
    private final int threads;
    private final ExecutorService pool = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "uctp-bird");
        thread.setDaemon(true);
        return thread;
    });

    /** A crew of this many threads at most. */
    public Crew(int threads) {
        this.threads = threads;
    }

    /** Does something to each bird, in parallel, and returns when all are done. */
    public <B> void forEach(List<B> birds, Consumer<B> action) {
        AtomicInteger taken = new AtomicInteger();
        Runnable work = () -> {
            for (int next = taken.getAndIncrement(); next < birds.size(); next = taken.getAndIncrement()) {
                action.accept(birds.get(next));
            }
        };
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int thread = 1; thread < Math.min(threads, birds.size()); thread++) {
            others.add(CompletableFuture.runAsync(work, pool));
        }
        work.run();
        try {
            others.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
