package org.uctp.dsl.ui.markers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.WorkspaceFiles;

/** Findings as markers. Those of a file outside the workspace hang on the workspace's root. */
public final class Markers {
    /** The markers' type. */
    public static final String TYPE = "org.uctp.dsl.ui.finding";

    private static final String FILE = "file";
    private static final String CODE = "code";

    private Markers() {}

    /** Replaces a file's markers. */
    static void show(ProblemSource source, List<Finding> findings) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IResource holder =
                WorkspaceFiles.at(source.path()).map(IResource.class::cast).orElse(workspace.getRoot());
        ICoreRunnable update = monitor -> {
            List<IMarker> old = new ArrayList<>(List.of(holder.findMarkers(TYPE, false, IResource.DEPTH_ZERO)));
            old.removeIf(
                    marker -> !(holder instanceof IFile) && !sourceOf(marker).equals(source));
            workspace.deleteMarkers(old.toArray(IMarker[]::new));
            for (Finding finding : findings) {
                holder.createMarker(TYPE, attributes(source, finding, holder));
            }
        };
        try {
            workspace.run(update, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            if (holder.isAccessible()) {
                Background.log(e);
            }
        }
    }

    private static Map<String, Object> attributes(ProblemSource source, Finding finding, IResource holder) {
        Map<String, Object> attributes = new HashMap<>();
        boolean error = finding.severity() == Finding.Severity.ERROR;
        attributes.put(IMarker.SEVERITY, error ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
        attributes.put(IMarker.MESSAGE, Words.wrapped(finding.message()));
        attributes.put(IMarker.LINE_NUMBER, finding.line());
        attributes.put(IMarker.CHAR_START, finding.span().offset());
        attributes.put(IMarker.CHAR_END, finding.span().end());
        attributes.put(CODE, finding.code());
        attributes.put(FILE, source.path().toString());
        if (!(holder instanceof IFile)) {
            attributes.put(MarkerViewUtil.NAME_ATTRIBUTE, source.name());
            attributes.put(
                    MarkerViewUtil.PATH_ATTRIBUTE, source.path().getParent().toString());
        }
        return attributes;
    }

    static ProblemSource sourceOf(IMarker marker) {
        return new ProblemSource(Path.of(marker.getAttribute(FILE, "")));
    }

    static Span spanOf(IMarker marker) {
        return Span.between(marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0));
    }

    static String codeOf(IMarker marker) {
        return marker.getAttribute(CODE, "");
    }
}
