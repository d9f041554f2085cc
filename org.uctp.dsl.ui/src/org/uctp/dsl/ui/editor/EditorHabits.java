package org.uctp.dsl.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension4;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension6;

/** What makes a Generic Editor a problem's editor: its commands and keys, and lines that wrap. */
final class EditorHabits {
    private static final String CONTEXT = "org.uctp.dsl.ui.editing";
    /** To wrap, the editor must measure every line, which makes a longer text sluggish. */
    private static final int MOST_LINES_WRAPPED = 2000;

    private static final int WRAP_INDENT_PIXELS = 32;

    private EditorHabits() {}

    static void adopt(ITextEditor editor) {
        editor.getSite().getService(IContextService.class).activateContext(CONTEXT);
        ITextViewer viewer = editor.getAdapter(ITextViewer.class);
        Completer.watch((ISourceViewerExtension4) viewer);
        StyledText widget = viewer.getTextWidget();
        // Beside the timetable the editor is narrow, and a mistake must not hide beyond its edge.
        if (widget.getLineCount() <= MOST_LINES_WRAPPED && editor instanceof ITextEditorExtension6 wrapping) {
            widget.setWrapIndent(WRAP_INDENT_PIXELS);
            wrapping.setWordWrap(true);
            widget.showSelection(); // Wrapping may have pushed what the editor was opened at out of sight.
        }
    }
}
