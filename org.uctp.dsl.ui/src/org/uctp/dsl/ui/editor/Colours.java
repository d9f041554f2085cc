package org.uctp.dsl.ui.editor;

import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.uctp.dsl.assist.Colouring;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.ui.workspace.Background;

/** Colours the lines on and near the screen. To colour all of a large text would stall the UI. */
public final class Colours implements IPresentationReconciler {
    private static final int LINES_BEYOND_SCREEN = 15;

    private final IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
    private final Consumer<Syntax> scanned = this::colour;
    private final IPropertyChangeListener themeChanged = event -> colourSoon();
    private final ITextListener invalidated = this::recolour;
    private final PaintListener painted = event -> followScrolling();
    private ITextViewer viewer;
    private StyledText widget;
    private LiveText live;
    private boolean pending;
    private int firstColouredLine;
    private int lastColouredLine = -1;

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        widget = viewer.getTextWidget();
        live = LiveText.follow(viewer);
        live.scanned().addListener(scanned);
        viewer.addTextListener(invalidated);
        widget.addPaintListener(painted);
        themes.addPropertyChangeListener(themeChanged);
    }

    @Override
    public void uninstall() {
        live.scanned().removeListener(scanned);
        viewer.removeTextListener(invalidated);
        themes.removePropertyChangeListener(themeChanged);
        if (!widget.isDisposed()) {
            widget.removePaintListener(painted);
        }
    }

    @Override
    public IPresentationDamager getDamager(String contentType) {
        return null;
    }

    @Override
    public IPresentationRepairer getRepairer(String contentType) {
        return null;
    }

    /** A typed change waits for its scan. Other events ask for a part's colours, to paint a mark or a link over. */
    private void recolour(TextEvent event) {
        if (event.getDocumentEvent() == null) {
            colourSoon();
        }
    }

    private void followScrolling() {
        if (widget.getTopIndex() < firstColouredLine || lastLineOnScreen() > lastColouredLine) {
            colourSoon();
        }
    }

    private int lastLineOnScreen() {
        return widget.getLineIndex(widget.getClientArea().height);
    }

    private void colourSoon() {
        if (!pending) {
            pending = true;
            Background.inUi(() -> {
                pending = false;
                live.scanned().current().ifPresent(this::colour);
            });
        }
    }

    private void colour(Syntax syntax) {
        if (!widget.isDisposed() && viewer instanceof ITextViewerExtension5 folded) {
            for (IRegion unfolded : folded.getCoveredModelRanges(folded.widgetRange2ModelRange(nearScreen()))) {
                colour(syntax, unfolded);
            }
        }
    }

    private IRegion nearScreen() {
        firstColouredLine = Math.max(0, widget.getTopIndex() - LINES_BEYOND_SCREEN);
        lastColouredLine = Math.min(widget.getLineCount() - 1, lastLineOnScreen() + LINES_BEYOND_SCREEN);
        int offset = widget.getOffsetAtLine(firstColouredLine);
        int end = widget.getOffsetAtLine(lastColouredLine)
                + widget.getLine(lastColouredLine).length();
        return new Region(offset, end - offset);
    }

    private void colour(Syntax syntax, IRegion region) {
        Span part = new Span(region.getOffset(), region.getLength());
        TextPresentation presentation = new TextPresentation(region, 1000);
        presentation.setDefaultStyleRange(new StyleRange(part.offset(), part.length(), null, null));
        for (Colouring word : Colouring.of(syntax, part)) {
            int offset = Math.max(part.offset(), word.span().offset());
            int end = Math.min(part.end(), word.span().end());
            int font = word.style() == Colouring.Style.DECLARATION ? SWT.BOLD : SWT.NORMAL;
            presentation.addStyleRange(
                    new StyleRange(offset, end - offset, named(word.style().name()), null, font));
        }
        viewer.changeTextPresentation(presentation, false);
    }

    /** One of the theme's colours for the editor. */
    static Color named(String name) {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get("org.uctp.dsl.ui.colour." + name.toLowerCase(Locale.ROOT));
    }
}
