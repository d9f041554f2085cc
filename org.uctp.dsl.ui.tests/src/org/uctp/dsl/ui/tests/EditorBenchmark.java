package org.uctp.dsl.ui.tests;

import static org.uctp.dsl.ui.tests.EditorScreen.ERROR;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.page;
import static org.uctp.dsl.ui.tests.Workbench.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Times the editor on 2,000 courses and 20,000 students, and prints the table of docs/editor.md, which also gives its
 * command. It is not part of the test run.
 */
class EditorBenchmark {
    private static final int ROUNDS = 5;
    private static final int MILLIS_BETWEEN_KEYS = 120;

    @RegisterExtension
    final Workbench workbench = new Workbench();

    private final Map<String, List<Stopwatch>> results = new LinkedHashMap<>();

    @Test
    void measure() throws Exception {
        // The workbench starts with this example open.
        Path example = Path.of(System.getProperty("uctp.root"), "examples", "tiny.uctp");
        new EditorScreen(workbench.open("tiny.uctp", Files.readString(example)));
        await(Job.getJobManager()::isIdle);
        Stopwatch.idle(2_000);
        for (int round = 0; round < ROUNDS; round++) {
            round(round);
        }
        System.out.println(
                "| step | first | median | worst | longest stall | its UI work |\n|---|--:|--:|--:|--:|--:|");
        results.forEach(EditorBenchmark::print);
    }

    /** Each round has a text of its own, so that none profits from another's parse. */
    private void round(int round) throws Exception {
        IFile file = workbench.project().getFile("large" + round + ".uctp");
        workbench.file(file.getName(), "// " + round + "\n" + LargeUniversity.text() + "student last takes C1000x\n");
        List<ITextEditor> opened = new ArrayList<>();
        time("open, until coloured and checked", () -> {
            opened.add(Workbench.open(file));
            awaitErrors(new EditorScreen(opened.get(0)), 1);
        });
        EditorScreen screen = new EditorScreen(opened.get(0));
        time("jump to the end", () -> screen.clickAfter("C1000x"));
        time("keystroke, until its error goes", () -> {
            screen.type("\b");
            awaitErrors(screen, 0);
        });
        time("keystroke, until its error shows", () -> {
            screen.type("x");
            awaitErrors(screen, 1);
        });
        for (char key : "\b, C20".toCharArray()) {
            screen.type(String.valueOf(key));
            Stopwatch.idle(MILLIS_BETWEEN_KEYS * 2);
        }
        time("last keystroke of a word, until its error shows", () -> {
            screen.type("y");
            await(List.of("C20y"), () -> screen.marked(ERROR));
        });
        time("completion of 2,000 names after a keystroke", () -> {
            screen.type("\b\b\b\b");
            screen.perform(ISourceViewer.CONTENTASSIST_PROPOSALS);
            await(() -> screen.list().anyMatch(list -> list.getItemCount() > 1_000));
        });
        screen.choose(0);
        awaitErrors(screen, 0);
        time("go to declaration", () -> {
            run("org.eclipse.ui.edit.text.open.hyperlink");
            await(() -> screen.selection().getLength() > 0);
        });
        time("type a line in the middle, a key each 120 ms", () -> {
            screen.clickAfter("course C1000 lasts 2 periods");
            for (char key : "\nroom Attic seats 12".toCharArray()) {
                screen.type(String.valueOf(key));
                Stopwatch.idle(MILLIS_BETWEEN_KEYS);
            }
        });
        time("save", () -> page().saveEditor(screen.editor(), false));
        page().closeEditor(screen.editor(), false);
        file.delete(true, null);
        IFile small = workbench.file("small" + round + ".uctp", "room A seats 1\n");
        Stopwatch.idle(500);
        time("for comparison: open a file of one line", () -> new EditorScreen(Workbench.open(small)));
        page().closeEditor(page().getActiveEditor(), false);
        Stopwatch.idle(1_000);
    }

    private static void awaitErrors(EditorScreen screen, int errors) {
        await(errors, () -> screen.marked(ERROR).size());
    }

    private void time(String step, Answering.Opener action) throws Exception {
        results.computeIfAbsent(step, key -> new ArrayList<>()).add(Stopwatch.time(action));
    }

    private static void print(String step, List<Stopwatch> rounds) {
        long[] millis = rounds.stream().mapToLong(Stopwatch::millis).sorted().toArray();
        long stall = rounds.stream().mapToLong(Stopwatch::stallMillis).max().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d ms | %d ms | %d ms | %d ms | %d ms |%n",
                step,
                rounds.get(0).millis(),
                millis[millis.length / 2],
                millis[millis.length - 1],
                stall,
                rounds.stream().mapToLong(Stopwatch::workMillis).max().orElseThrow());
    }
}
