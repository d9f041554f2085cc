package org.uctp.dsl.ui.markers;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.ProblemSource;

/** Checks the workspace's problem files when the workbench starts, and each again whenever it changes. */
public final class ClosedFiles implements IStartup {
    @Override
    public void earlyStartup() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.addResourceChangeListener(ClosedFiles::changed, IResourceChangeEvent.POST_CHANGE);
        try {
            workspace.getRoot().accept(ClosedFiles::check);
        } catch (CoreException e) {
            Background.log(e);
        }
        Background.inUi(OutsideMarkers::install);
    }

    private static void changed(IResourceChangeEvent event) {
        try {
            event.getDelta().accept(delta -> {
                if (delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
                    check(delta.getResource());
                }
                if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
                    dropMarkersUnlessProblem(delta.getResource());
                }
                return true;
            });
        } catch (CoreException e) {
            Background.log(e);
        }
    }

    /** Markers move with their file, also to a name that is no problem's. */
    private static void dropMarkersUnlessProblem(IResource moved) {
        if (moved instanceof IFile && ProblemSource.of(moved).isEmpty()) {
            ICoreRunnable drop = monitor -> {
                if (moved.exists()) {
                    moved.deleteMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO);
                }
            };
            Job.createSystem("Removing markers", drop).schedule();
        }
    }

    private static boolean check(IResource resource) {
        if (resource instanceof IFile) {
            ProblemSource.of(resource).ifPresent(Checking::changedOnDisk);
        }
        return true;
    }
}
