package org.uctp.dsl.ui.workspace;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.IStructuredSelection;

/** Finds files on disk in the workspace. */
public final class WorkspaceFiles {
    private WorkspaceFiles() {}

    /** The workspace's file at this place, if there is one. */
    public static Optional<IFile> at(Path path) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .findFirst();
    }

    /** A file's name, and its folder in the workspace or else on disk. */
    public static String label(Path path) {
        return path.getFileName() + "  ·  "
                + at(path).map(file ->
                                file.getParent().getFullPath().makeRelative().toString())
                        .orElseGet(() -> path.getParent().toString());
    }

    /** Where the selected files and folders are on disk. */
    public static List<Path> selected(IStructuredSelection selection) {
        return selection.stream()
                .map(element -> Adapters.adapt(element, IResource.class))
                .filter(resource -> resource != null && resource.getLocation() != null)
                .map(resource -> resource.getLocation().toPath())
                .toList();
    }

    /** Lets the workspace see a file that was written, and those beside it. */
    public static void refreshAround(Path file) {
        if (Background.isOpen()) {
            for (IContainer folder : ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .findContainersForLocationURI(file.getParent().toUri())) {
                ICoreRunnable refresh = monitor -> folder.refreshLocal(IResource.DEPTH_ONE, monitor);
                Job.createSystem("Refreshing " + folder.getName(), refresh).schedule();
            }
        }
    }
}
