package org.uctp.solver.search.flock;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** The threads of one search, the caller's among them. Each bird has its own random stream, so any may fly it. */
public final class Crew implements AutoCloseable {
    private final int threads;
    private final ExecutorService pool = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "uctp-bird");
        thread.setDaemon(true);
        return thread;
    });

    private record Turn<B>(B bird, int step) {}

    /** A crew of this many threads at most. */
    public Crew(int threads) {
        this.threads = threads;
    }

    /** Does something to each bird, in parallel, and returns when all are done. */
    public <B> void forEach(List<B> birds, Consumer<B> action) {
        inSteps(birds, 1, (bird, step) -> action.accept(bird));
    }

    /**
     * Takes each bird through some steps, in their order, and returns when all are done. After a step a bird goes to the
     * back of the queue, so the threads finish together even if one of them, or one of the birds, is slow.
     */
    public <B> void inSteps(List<B> birds, int steps, ObjIntConsumer<B> action) {
        Queue<Turn<B>> turns = new ConcurrentLinkedQueue<>();
        birds.forEach(bird -> turns.add(new Turn<>(bird, 0)));
        onThreads(Math.min(threads, birds.size()), () -> {
            for (Turn<B> turn = turns.poll(); turn != null; turn = turns.poll()) {
                action.accept(turn.bird(), turn.step());
                if (turn.step() + 1 < steps) {
                    turns.add(new Turn<>(turn.bird(), turn.step() + 1));
                }
            }
        });
    }

    private void onThreads(int count, Runnable work) {
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int thread = 1; thread < count; thread++) {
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
