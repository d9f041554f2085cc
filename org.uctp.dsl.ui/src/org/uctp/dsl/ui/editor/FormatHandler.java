package org.uctp.dsl.ui.editor;

import java.util.List;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.text.Layout;
import org.uctp.dsl.ui.workspace.Editing;

/** Tidies the whole text. */
public final class FormatHandler extends EditorHandler {
    private record Tidied(String text, List<Edit> edits) {}

    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        live.parsed()
                .derive(
                        document -> new Tidied(document.text(), Layout.edits(document.syntax())),
                        tidied -> Editing.apply(editor, tidied.text(), tidied.edits()));
    }
}
