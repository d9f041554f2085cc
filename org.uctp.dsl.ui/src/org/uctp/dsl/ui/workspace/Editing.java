package org.uctp.dsl.ui.workspace;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Span;

/** Changes the text in an editor. */
public final class Editing {
    /** An editor redraws and records each edit, so more than these are made as one. */
    private static final int MOST_SEPARATE_EDITS = 300;

    private Editing() {}

    /** The editor's text. */
    public static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /**
     * Makes edits as one undoable step. The caret stays with the text that it is in.
     *
     * @param expected the text that the edits were made for
     * @return false, with nothing changed, if the text is no longer that or cannot be changed
     */
    public static boolean apply(ITextEditor editor, String expected, List<Edit> edits) {
        IDocument document = document(editor);
        if (!document.get().equals(expected)
                || (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState())) {
            return false;
        }
        IRewriteTarget undoStep = editor.getAdapter(IRewriteTarget.class);
        undoStep.beginCompoundChange();
        try {
            List<Edit> inOrder = edits.stream()
                    .sorted(Comparator.comparingInt((Edit edit) -> edit.span().offset())
                            .thenComparingInt(edit -> edit.span().length()))
                    .toList();
            if (inOrder.size() > MOST_SEPARATE_EDITS) {
                applyAsOne(editor, expected, inOrder);
            } else {
                for (int i = inOrder.size() - 1; i >= 0; i--) {
                    Edit edit = inOrder.get(i);
                    document.replace(edit.span().offset(), edit.span().length(), edit.text());
                }
            }
            return true;
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("an edit lies outside the text", e);
        } finally {
            undoStep.endCompoundChange();
        }
    }

    private static void applyAsOne(ITextEditor editor, String text, List<Edit> inOrder) throws BadLocationException {
        int caret = ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset();
        int shift = inOrder.stream()
                .filter(edit -> edit.span().end() <= caret)
                .mapToInt(edit -> edit.text().length() - edit.span().length())
                .sum();
        Span all = Span.between(
                inOrder.get(0).span().offset(),
                inOrder.get(inOrder.size() - 1).span().end());
        String edited = Edit.apply(text, inOrder);
        int untouchedEnd = text.length() - all.end();
        document(editor)
                .replace(all.offset(), all.length(), edited.substring(all.offset(), edited.length() - untouchedEnd));
        editor.selectAndReveal(Math.min(caret + shift, edited.length()), 0);
    }
}
