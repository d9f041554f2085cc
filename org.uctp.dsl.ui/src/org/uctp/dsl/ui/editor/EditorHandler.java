package org.uctp.dsl.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.document.Span;

/** A command on the selection in the active problem's editor. */
abstract class EditorHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            LiveText.of(editor)
                    .ifPresent(live -> run(editor, live, new Span(selection.getOffset(), selection.getLength())));
        }
        return null;
    }

    abstract void run(ITextEditor editor, LiveText live, Span selection);

    /** Says in the status line why nothing was done. */
    static void tell(ITextEditor editor, String message) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
    }
}
