package org.uctp.dsl.ui.editor;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** A text editor's menus and status line, without "Writable" and "Insert", which are built anew for each editor shown. */
public final class EditorBars extends TextEditorActionContributor {
    @Override
    public void contributeToStatusLine(IStatusLineManager line) {
        super.contributeToStatusLine(line);
        line.remove(ITextEditorActionConstants.STATUS_CATEGORY_ELEMENT_STATE);
        line.remove(ITextEditorActionConstants.STATUS_CATEGORY_INPUT_MODE);
    }
}
