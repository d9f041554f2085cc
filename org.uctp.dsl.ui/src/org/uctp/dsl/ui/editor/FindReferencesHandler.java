package org.uctp.dsl.ui.editor;

import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.assist.Name;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.ui.workspace.Background;

/** Lists wherever the name at the caret stands. */
public final class FindReferencesHandler extends EditorHandler {
    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        live.scanned()
                .derive(
                        syntax -> Name.at(syntax, selection.offset()),
                        name -> name.ifPresentOrElse(
                                found -> list(editor, live, found),
                                () -> tell(editor, "Click on a name first, to find where it is used.")));
    }

    private static void list(ITextEditor editor, LiveText live, Name name) {
        try {
            ((ReferencesView) editor.getSite().getPage().showView(ReferencesView.ID)).show(editor, live, name);
        } catch (PartInitException e) {
            Background.log(e);
        }
    }
}
