package org.uctp.dsl.ui.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.CharBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.uctp.dsl.assist.Completions;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.solver.model.Week;

/** Runs in the background, once, the code that would otherwise be loaded and compiled while the user waits for it. */
final class WarmUp {
    private static final int COURSES = 500;
    private static final int STUDENTS = 10_000;
    private static final int ROUNDS = 4;
    private static final int ZOOM = 100;

    private WarmUp() {}

    /** Call this on the UI thread. */
    static void schedule() {
        ISharedImages shared = PlatformUI.getWorkbench().getSharedImages();
        List<ImageDescriptor> icons = Stream.of(
                        IDE.SharedImages.IMG_OBJ_PROJECT,
                        ISharedImages.IMG_OBJ_FOLDER,
                        ISharedImages.IMG_DEC_FIELD_ERROR,
                        ISharedImages.IMG_DEC_FIELD_WARNING)
                .map(shared::getImageDescriptor)
                .toList();
        ICoreRunnable task = monitor -> Background.givingWay("uctp-warm-up", () -> {
            // To mark a project with its first error, the UI thread would start the renderer of SVG.
            icons.forEach(icon -> icon.getImageData(ZOOM));
            String text = text();
            for (int round = 0; round < ROUNDS && !monitor.isCanceled(); round++) {
                edit(text);
                Background.inUi(() -> display(text));
            }
            return text;
        });
        Job job = Job.createSystem("Preparing the editor", task);
        Background.endWithWorkbench(job, job::cancel);
        job.schedule();
    }

    /** What opening, checking, completing and saving a text take. */
    private static void edit(String text) {
        FileBuffers.getTextFileBufferManager()
                .createEmptyDocument(null, LocationKind.NORMALIZE)
                .set(text);
        Syntax syntax = Document.parse(text).syntax();
        int middle = text.indexOf('\n', text.length() / 2);
        for (String typed : List.of(", ", ", C1x", "\nr")) {
            String edited = text.substring(0, middle) + typed + text.substring(middle);
            Completions.after(syntax, edited, Week.STANDARD, middle + typed.length());
        }
        UTF_8.encode(CharBuffer.wrap(text));
    }

    /** What the editor's widget does for each line. */
    private static void display(String text) {
        Shell unseen = new Shell();
        new StyledText(unseen, SWT.MULTI).setText(text);
        unseen.dispose();
    }

    private static String text() {
        StringBuilder text = new StringBuilder();
        for (int course = 0; course < COURSES; course++) {
            text.append("room R" + course + " seats 100\ncourse C" + course + "\n");
        }
        for (int student = 0; student < STUDENTS; student++) {
            text.append("\nstudent s" + student + " takes C" + student % COURSES + ", C" + (student + 1) % COURSES);
        }
        return text.toString();
    }
}
