package org.uctp.dsl.ui.markers;

import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.uctp.dsl.document.Codes;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.edits.Fix;
import org.uctp.dsl.edits.QuickFixes;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.Snapshots;

/** Offers a marker's quick fixes: in its hover, on Ctrl+1 and in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    private static final Set<String> OFTEN_FIXABLE = Set.of(
            Codes.SYNTAX,
            Codes.UNKNOWN_NAME,
            Codes.KEYWORD_AS_NAME,
            Codes.LISTED_TWICE,
            Codes.DUPLICATE_NAME,
            Codes.REPEATED_DECLARATION);

    /** Asked whenever a marker is drawn, so it must not parse. */
    @Override
    public boolean hasResolutions(IMarker marker) {
        return OFTEN_FIXABLE.contains(Markers.codeOf(marker));
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        ProblemSource source = Markers.sourceOf(marker);
        try {
            Document document = Snapshots.of(source.currentText());
            return document.findings().stream()
                    .filter(finding -> finding.code().equals(Markers.codeOf(marker))
                            && finding.span().equals(Markers.spanOf(marker)))
                    .flatMap(finding -> QuickFixes.of(document, finding).stream())
                    .map(fix -> new Resolution(source, document.text(), fix))
                    .toArray(IMarkerResolution[]::new);
        } catch (BadFileException unreadable) {
            return new IMarkerResolution[0];
        }
    }

    private record Resolution(ProblemSource source, String text, Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.label();
        }

        /** A hover runs this in a job. */
        @Override
        public void run(IMarker marker) {
            PlatformUI.getWorkbench().getDisplay().syncExec(() -> source.apply(text, fix.edits()));
        }
    }
}
