package org.uctp.dsl.ui.editor;

import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.assist.Comments;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.ui.workspace.Editing;

/** Turns the selected lines into comments, or back. */
public final class ToggleCommentHandler extends EditorHandler {
    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        String text = Editing.document(editor).get();
        Editing.apply(editor, text, Comments.toggle(text, selection));
    }
}
