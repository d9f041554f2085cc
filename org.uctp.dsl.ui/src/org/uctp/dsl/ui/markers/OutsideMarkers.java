package org.uctp.dsl.ui.markers;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IOpenListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.OpenEvent;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.MarkerUtilities;

/** Leads from the Problems view to a file outside the workspace, which that view cannot open by itself. */
final class OutsideMarkers implements IPartListener2, IOpenListener {
    private OutsideMarkers() {}

    static void install() {
        OutsideMarkers listener = new OutsideMarkers();
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            window.getPartService().addPartListener(listener);
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        if (IPageLayout.ID_PROBLEM_VIEW.equals(reference.getId())
                && reference.getPart(false) instanceof IViewPart view
                && view.getSite().getSelectionProvider() instanceof StructuredViewer problems) {
            problems.addOpenListener(this);
        }
    }

    @Override
    public void open(OpenEvent event) {
        IMarker marker = Adapters.adapt(((IStructuredSelection) event.getSelection()).getFirstElement(), IMarker.class);
        if (marker != null
                && marker.getResource() instanceof IWorkspaceRoot
                && MarkerUtilities.isMarkerType(marker, Markers.TYPE)) {
            Markers.sourceOf(marker).reveal(Markers.spanOf(marker));
        }
    }
}
