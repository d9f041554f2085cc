package org.uctp.dsl.ui.workspace;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Finds files on disk in the workspace. */
public final class WorkspaceFiles {
    private WorkspaceFiles() {}

    /** The workspace's file at this place, if there is one. */
    public static Optional<IFile> at(Path path) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .findFirst();
    }

    /** Lets the workspace see the files that were written beside a problem. */
    public static void refreshBeside(ProblemSource source) {
        at(source.path()).filter(file -> Background.isOpen()).ifPresent(file -> {
            ICoreRunnable refresh = monitor -> file.getParent().refreshLocal(IResource.DEPTH_ONE, monitor);
            Job.createSystem("Refreshing " + file.getParent().getName(), refresh)
                    .schedule();
        });
    }
}
