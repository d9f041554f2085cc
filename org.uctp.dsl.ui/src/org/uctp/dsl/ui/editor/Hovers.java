package org.uctp.dsl.ui.editor;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.uctp.dsl.assist.Hover;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.solver.model.Timetable;

/** Shows what there is to know about the word under the pointer, unless an error has more to say there. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return LiveText.of(viewer)
                .flatMap(live -> live.scanned().current())
                .flatMap(syntax -> syntax.tokenAt(offset))
                .map(token -> new Region(token.offset(), token.text().length()))
                .orElse(null);
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        return LiveText.of(viewer)
                .filter(live -> region != null)
                .flatMap(live -> Optional.of(live.parsed().await())
                        .filter(document -> !hasFindingAt(document, region.getOffset()))
                        .flatMap(document -> Hover.at(document, region.getOffset(), timetable(live))))
                .map(Hovers::html)
                .orElse(null);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> {
            DefaultInformationControl hover = new DefaultInformationControl(parent, false);
            // Some desktops draw no border around it.
            hover.setBackgroundColor(Colours.named("hover"));
            return hover;
        };
    }

    private static boolean hasFindingAt(Document document, int offset) {
        return document.findings().stream()
                .anyMatch(finding -> finding.span().offset() <= offset
                        && offset < finding.span().end());
    }

    private static Optional<Timetable> timetable(LiveText live) {
        return live.editor()
                .flatMap(editor -> ProblemSource.of(editor.getEditorInput()))
                .flatMap(source -> Runs.current(source.path()));
    }

    private static String html(Hover hover) {
        return "<b>" + escape(hover.heading()) + "</b><br>"
                + hover.facts().stream().map(Hovers::escape).collect(Collectors.joining("<br>"));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
