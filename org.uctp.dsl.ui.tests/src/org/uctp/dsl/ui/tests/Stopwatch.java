package org.uctp.dsl.ui.tests;

import static org.uctp.dsl.ui.tests.Workbench.await;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.widgets.Display;

/**
 * What one step of a benchmark cost.
 *
 * @param millis how long it took
 * @param stallMillis the longest that the UI thread was busy at a stretch, during the step and for a second after it
 * @param workMillis as the stall, but in that thread's own processor time, which a busy machine hardly changes
 */
record Stopwatch(long millis, long stallMillis, long workMillis) {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** A stall is the longest time between two beats of a timer that asks for one every few milliseconds. */
    static Stopwatch time(Answering.Opener step) throws Exception {
        Display display = Display.getCurrent();
        long start = System.nanoTime();
        AtomicLong last = new AtomicLong(start);
        AtomicLong longest = new AtomicLong();
        AtomicLong lastWork = new AtomicLong(THREADS.getCurrentThreadCpuTime());
        AtomicLong longestWork = new AtomicLong();
        Runnable beat = new Runnable() {
            @Override
            public void run() {
                long now = System.nanoTime();
                longest.accumulateAndGet(now - last.getAndSet(now), Math::max);
                long work = THREADS.getCurrentThreadCpuTime();
                longestWork.accumulateAndGet(work - lastWork.getAndSet(work), Math::max);
                display.timerExec(2, this);
            }
        };
        beat.run();
        step.run();
        long taken = System.nanoTime() - start;
        idle(1_000);
        display.timerExec(-1, beat);
        return new Stopwatch(taken / 1_000_000, longest.get() / 1_000_000, longestWork.get() / 1_000_000);
    }

    static void idle(long millis) {
        long end = System.nanoTime() + millis * 1_000_000;
        await(() -> System.nanoTime() > end);
    }
}
