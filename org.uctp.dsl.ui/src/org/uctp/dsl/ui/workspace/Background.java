package org.uctp.dsl.ui.workspace;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.uctp.dsl.files.BadFileException;

/** Keeps slow work off the UI thread, and brings its result back there. */
public final class Background {
    private Background() {}

    /** Work that may come upon a file that it cannot use. */
    @FunctionalInterface
    public interface Work<T> {
        /** Does the work. */
        T call() throws BadFileException;
    }

    /** Does the work in a job, then hands its result, or what is wrong with a file, to the UI thread. */
    public static <T> void compute(String name, Work<T> work, Consumer<T> then, Consumer<String> failed) {
        ICoreRunnable task = monitor -> {
            try {
                T result = work.call();
                inUi(() -> then.accept(result));
            } catch (BadFileException e) {
                inUi(() -> failed.accept(e.getMessage()));
            }
        };
        Job job = Job.createSystem(name, task);
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }

    /** As {@link #compute(String, Work, Consumer, Consumer)}, for work that touches no file. */
    public static <T> void compute(String name, Work<T> work, Consumer<T> then) {
        compute(name, work, then, message -> log(new IllegalStateException(message)));
    }

    /** Does the work while a dialog shows that it is busy, and returns its result. */
    public static <T> T await(IRunnableContext dialog, String name, Work<T> work) throws BadFileException {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            dialog.run(true, false, monitor -> {
                monitor.beginTask(name, IProgressMonitor.UNKNOWN);
                try {
                    result.set(work.call());
                } catch (BadFileException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException | InterruptedException e) {
            if (e.getCause() instanceof BadFileException bad) {
                throw bad;
            }
            throw new IllegalStateException(name + " failed", e);
        }
        return result.get();
    }

    /**
     * Does the work at the lowest priority, which threads that it starts inherit, so that the UI gets a processor at once.
     * A job's own thread will not do: it is used again, and Linux lets no thread take its priority back.
     */
    @SuppressWarnings("ThreadPriorityCheck") // Only the UI's ease depends on it, no result.
    public static <T> T givingWay(String name, Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
                    Thread thread = new Thread(task, name);
                    thread.setPriority(Thread.MIN_PRIORITY);
                    thread.start();
                })
                .join();
    }

    /** If the workbench closes before the job is done, stops the job and waits for it. Call this before scheduling it. */
    public static void endWithWorkbench(Job job, Runnable stop) {
        IWorkbenchListener closing = new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench workbench, boolean forced) {
                return true;
            }

            @Override
            public void postShutdown(IWorkbench workbench) {
                stop.run();
                try {
                    job.join();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        };
        job.addJobChangeListener(IJobChangeListener.onDone(
                event -> inUi(() -> PlatformUI.getWorkbench().removeWorkbenchListener(closing))));
        PlatformUI.getWorkbench().addWorkbenchListener(closing);
    }

    /** Runs this on the UI thread soon, unless the workbench closes first. */
    public static void inUi(Runnable runnable) {
        if (isOpen()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (isOpen()) {
                    runnable.run();
                }
            });
        }
    }

    /** Whether the workbench is still there. */
    public static boolean isOpen() {
        return PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed();
    }

    /** Writes a fault that the user cannot mend to the error log. */
    public static void log(Exception fault) {
        ILog.of(Background.class).error(String.valueOf(fault.getMessage()), fault);
    }
}
