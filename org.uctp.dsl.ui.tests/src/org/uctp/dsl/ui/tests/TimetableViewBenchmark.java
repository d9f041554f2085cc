package org.uctp.dsl.ui.tests;

import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.controls;
import static org.uctp.dsl.ui.tests.Workbench.run;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.ui.runs.Runs;

/**
 * Prints the UI thread's longest stall in each use of the view, with 2,000 courses and 20,000 students. It is not part
 * of the test run: docs/timetable-view.md gives its command.
 */
class TimetableViewBenchmark extends ViewTestBase {

    @Test
    void measure() throws Exception {
        workbench.open("small.uctp", SolveTest.EASY);
        run(TimetableScreen.SOLVE);
        screen.awaitHeadline("Complete");
        workbench.open("large.uctp", LargeUniversity.text());
        Stopwatch.idle(5_000);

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
        Answering.dialog("Export", () -> run("org.uctp.dsl.ui.export"), dialog -> {
            await(() -> {
                measure("list whose week to export", () -> await(TimetableScreen.button(dialog, "Finish")::isEnabled));
                Text search = controls(dialog, Text.class).stream()
                        .filter(Text::getEditable)
                        .findFirst()
                        .orElseThrow();
                measure("narrow that list", () -> search.setText("s"));
                return true;
            });
            TimetableScreen.press(dialog, "Cancel");
        });
    }

    private void find(String name) {
        Text search = controls(screen.root(), Text.class).get(0);
        search.setText(name);
        TimetableScreen.send(search, SWT.DefaultSelection, event -> {});
    }

    private static void measure(String name, Answering.Opener step) throws Exception {
        Stopwatch watch = Stopwatch.time(step);
        System.out.printf(Locale.ROOT, "| %s | %d ms | %d ms |%n", name, watch.stallMillis(), watch.workMillis());
    }
}
