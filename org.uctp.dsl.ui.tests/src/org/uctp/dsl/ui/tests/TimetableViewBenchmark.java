package org.uctp.dsl.ui.tests;

import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.controls;
import static org.uctp.dsl.ui.tests.Workbench.run;

import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.uctp.dsl.ui.runs.Runs;

/**
 * Prints the UI thread's longest stall in each use of the view, with 2,000 courses and 20,000 students. It is not part
 * of the test run: docs/timetable-view.md gives its command.
 */
class TimetableViewBenchmark {
    private static final int COURSES = 2_000;
    private static final int STUDENTS = 20_000;
    private static final int ROOMS = 100;
    private static final int PROGRAMME = 20;

    @RegisterExtension
    @Order(1)
    final Workbench workbench = new Workbench();

    @RegisterExtension
    @Order(2)
    final TimetableScreen screen = new TimetableScreen();

    /** Each student takes five courses of one programme. */
    private static String university() {
        StringBuilder text = new StringBuilder();
        for (int room = 0; room < ROOMS; room++) {
            text.append("room R" + room + " seats " + (80 + room) + "\n");
        }
        for (int course = 0; course < COURSES; course++) {
            text.append("course C" + course + (course % 10 == 0 ? " lasts 2 periods\n" : "\n"));
        }
        Random random = new Random(1);
        for (int student = 0; student < STUDENTS; student++) {
            int first = student % (COURSES / PROGRAMME) * PROGRAMME;
            text.append("student s" + student + " takes ")
                    .append(random.ints(first, first + PROGRAMME)
                            .distinct()
                            .limit(5)
                            .mapToObj(course -> "C" + course)
                            .collect(Collectors.joining(", ", "", "\n")));
        }
        return text.toString();
    }

    @Test
    void measure() throws Exception {
        workbench.open("small.uctp", SolveTest.EASY);
        run(TimetableScreen.SOLVE);
        screen.awaitHeadline("Complete");
        workbench.open("large.uctp", university());
        idle(5_000);

        measure("solve for 30 s, shown live", () -> {
            run(TimetableScreen.SOLVE);
            screen.awaitHeadline("Complete", "large.uctp");
        });
        screen.activate();
        measure(
                "unfold a rule's sufferers",
                () -> TimetableScreen.expand(screen.tab("Penalty").getItem(0)));
        measure(
                "point out a rule",
                () -> TimetableScreen.select(screen.tab("Penalty").getItem(0)));
        measure("search for a student", () -> find("s1999"));
        measure("show everything", () -> find(""));
        measure("show a day alone", () -> screen.click(new Point(screen.slot(0).x, 4)));
        measure("pick a meeting up", () -> {
            screen.keys(SWT.ARROW_DOWN, SWT.SPACE);
            await(() -> screen.grid().caption().contains("possible"));
        });
        measure("take it out", () -> {
            screen.keys(SWT.ESC);
            screen.keys(SWT.DEL);
            screen.awaitHeadline("Incomplete");
        });
        measure("save", () -> run(IWorkbenchCommandConstants.FILE_SAVE));
        measure("undo", () -> {
            run(IWorkbenchCommandConstants.EDIT_UNDO);
            screen.awaitHeadline("Complete");
        });
        measure("pin", () -> {
            screen.keys(SWT.ARROW_DOWN, 'p');
            await(() -> screen.grid().caption().contains("pinned"));
        });
        measure("re-solve", () -> {
            run(TimetableScreen.RESOLVE);
            await(() -> Runs.active().orElseThrow().solving().isEmpty());
        });
    }

    private void find(String name) {
        Text search = controls(screen.root(), Text.class).get(0);
        search.setText(name);
        TimetableScreen.send(search, SWT.DefaultSelection, event -> {});
    }

    /** A stall is the longest time between two beats of a timer that asks for one every few milliseconds. */
    private static void measure(String name, Answering.Opener step) throws Exception {
        Display display = Display.getCurrent();
        AtomicLong last = new AtomicLong(System.nanoTime());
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
        idle(1_000);
        display.timerExec(-1, beat);
        System.out.printf(Locale.ROOT, "%-28s longest stall %4d ms%n", name, longest.get() / 1_000_000);
    }

    private static void idle(long millis) {
        long end = System.nanoTime() + millis * 1_000_000;
        await(() -> System.nanoTime() > end);
    }
}
