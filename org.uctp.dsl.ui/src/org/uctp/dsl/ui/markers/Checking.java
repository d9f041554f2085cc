package org.uctp.dsl.ui.markers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.WorkspaceFiles;

/**
 * The one job that writes markers, so that a late check of the disk never overwrites what an editor has found. While a
 * file is being edited, its editor's findings count; otherwise those of the file on disk do.
 */
final class Checking {
    /** A file that has just been written is often opened next, and is then its editor's to check. */
    private static final int OPENING_MILLIS = 500;

    private static final Job JOB = Job.createSystem("Checking timetabling problems", Checking::work);
    private static final Map<ProblemSource, Integer> EDITORS = new HashMap<>();
    /** By file: its editor's findings, or none if it is to be read from disk. */
    private static final Map<ProblemSource, Optional<List<Finding>>> WAITING = new LinkedHashMap<>();

    private record Turn(ProblemSource source, Optional<List<Finding>> edited) {}

    private Checking() {}

    static synchronized void opened(ProblemSource source) {
        EDITORS.merge(source, 1, Integer::sum);
        WAITING.remove(source);
    }

    static synchronized void edited(ProblemSource source, List<Finding> findings) {
        WAITING.put(source, Optional.of(findings));
        JOB.schedule();
        JOB.wakeUp();
    }

    static synchronized void closed(ProblemSource source) {
        EDITORS.computeIfPresent(source, (key, editors) -> editors == 1 ? null : editors - 1);
        changedOnDisk(source);
    }

    static synchronized void changedOnDisk(ProblemSource source) {
        if (!EDITORS.containsKey(source)) {
            WAITING.put(source, Optional.empty());
            JOB.schedule(OPENING_MILLIS);
        }
    }

    /** Editors go first: someone is waiting for those. */
    private static synchronized Optional<Turn> next() {
        return WAITING.keySet().stream()
                .filter(EDITORS::containsKey)
                .findFirst()
                .or(() -> WAITING.keySet().stream().findFirst())
                .map(source -> new Turn(source, WAITING.remove(source)));
    }

    private static void work(IProgressMonitor monitor) {
        for (Optional<Turn> next = next();
                next.isPresent() && !monitor.isCanceled() && Background.isOpen();
                next = next()) {
            ProblemSource source = next.get().source();
            Markers.show(source, next.get().edited().orElseGet(() -> ofClosed(source)));
        }
    }

    /** A file outside the workspace is of interest only while it is open. */
    private static List<Finding> ofClosed(ProblemSource source) {
        return WorkspaceFiles.at(source.path()).isPresent() ? Findings.onDisk(source) : List.of();
    }
}
