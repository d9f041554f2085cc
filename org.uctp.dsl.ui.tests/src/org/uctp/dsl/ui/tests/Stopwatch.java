package org.uctp.dsl.ui.tests;

import static org.uctp.dsl.ui.tests.Workbench.await;

import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.widgets.Display;

/**
 * What one step of a benchmark cost.
 *
 * @param millis how long it took
 * @param stallMillis the longest that the UI thread was busy at a stretch, during the step and for a second after it
 */
record Stopwatch(long millis, long stallMillis) {
    /** A stall is the longest time between two beats of a timer that asks for one every few milliseconds. */
    static Stopwatch time(Answering.Opener step) throws Exception {
        Display display = Display.getCurrent();
        long start = System.nanoTime();
        AtomicLong last = new AtomicLong(start);
        AtomicLong longest = new AtomicLong();
        Runnable beat = new Runnable() {
            @Override
            public void run() {
                long now = System.nanoTime();
                longest.accumulateAndGet(now - last.getAndSet(now), Math::max);
                display.timerExec(2, this);
            }
        };
        beat.run();
        step.run();
        long taken = System.nanoTime() - start;
        idle(1_000);
        display.timerExec(-1, beat);
        return new Stopwatch(taken / 1_000_000, longest.get() / 1_000_000);
    }

    static void idle(long millis) {
        long end = System.nanoTime() + millis * 1_000_000;
        await(() -> System.nanoTime() > end);
    }
}
