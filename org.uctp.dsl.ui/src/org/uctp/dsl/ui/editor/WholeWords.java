package org.uctp.dsl.ui.editor;

import org.eclipse.jface.text.DefaultTextDoubleClickStrategy;
import org.eclipse.jface.text.ITextViewer;
import org.uctp.dsl.syntax.Token;

/** Lets a double-click select all of a name such as {@code CS101-lab}, or of a clock time. */
public final class WholeWords extends DefaultTextDoubleClickStrategy {
    @Override
    public void doubleClicked(ITextViewer viewer) {
        LiveText.of(viewer)
                .flatMap(live -> live.scanned().current())
                .flatMap(syntax -> syntax.tokenAt(viewer.getSelectedRange().x))
                .filter(token -> token.shape() == Token.Shape.WORD || token.shape() == Token.Shape.CLOCK)
                .ifPresentOrElse(
                        token -> viewer.setSelectedRange(
                                token.offset(), token.text().length()),
                        () -> super.doubleClicked(viewer));
    }
}
