package org.uctp.cli.bench;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.Result;
import org.uctp.solver.Solver;

/** Does runs on threads of this process. */
public final class LocalPool implements Pool {
    private final int threads;
    private final Set<Solver> active = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    public LocalPool(int threads) {
        this.threads = threads;
    }

    @Override
    public String describe() {
        return Invocation.thisMachine();
    }

    @Override
    public int cores() {
        return threads;
    }

    @Override
    public void stop() {
        stopped = true;
        active.forEach(Solver::stop);
    }

    @Override
    public void run(List<Run> runs, Listener listener) throws BadFileException, InterruptedException {
        List<Callable<Void>> tasks = runs.stream()
                .<Callable<Void>>map(run -> () -> runOrStopAll(run, listener))
                .toList();
        ExecutorService executor = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Void> task : executor.invokeAll(tasks)) {
                task.get();
            }
        } catch (ExecutionException e) {
            Throwables.throwIfInstanceOf(e.getCause(), BadFileException.class);
            Throwables.throwIfUnchecked(e.getCause());
            throw new IllegalStateException(e);
        } finally {
            executor.shutdown();
        }
    }

    private Void runOrStopAll(Run run, Listener listener) throws BadFileException {
        Solver solver = new Solver(run.settings());
        active.add(solver); // Before looking at the flag, so that a stop cannot slip between the two.
        try {
            if (!stopped) {
                search(solver, run, listener);
            }
            return null;
        } catch (BadFileException | RuntimeException | Error e) {
            stop();
            throw e;
        } finally {
            active.remove(solver);
        }
    }

    private static void search(Solver solver, Run run, Listener listener) throws BadFileException {
        Trace trace = new Trace();
        Result result = solver.solve(run.instance().problem(), progress -> {
            trace.add(progress);
            listener.advance(run, progress.done());
        });
        if (!result.stopped()) {
            listener.finish(
                    run, result.timetable(), trace.outcome(run.instance().name(), run.number(), result));
        }
    }
}
