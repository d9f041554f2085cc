package org.uctp.dsl.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.assist.Name;
import org.uctp.dsl.assist.Rename;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Editing;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.solver.model.Names;

/** Asks for a new name for the one at the caret, and puts it in the text and in the saved timetables. */
public final class RenameHandler extends EditorHandler {
    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        live.parsed().derive(document -> document, document -> {
            Optional<Name> name = Name.at(document.syntax(), selection.offset());
            Optional<String> obstacle = name.isEmpty()
                    ? Optional.of("Click on the name that you want to change, then choose Rename.")
                    : Rename.obstacle(document, name.get());
            if (obstacle.isPresent()) {
                refuse(editor, obstacle.get());
            } else {
                ProblemSource.of(editor.getEditorInput())
                        .ifPresent(source -> rename(editor, source, document, name.get()));
            }
        });
    }

    private static void rename(ITextEditor editor, ProblemSource source, Document document, Name name) {
        try {
            List<String> timetables = new Rename(name, name.value())
                    .inTimetablesOf(source.path()).stream()
                            .map(edits -> edits.file().getFileName().toString())
                            .toList();
            Optional<Rename> rename = ask(editor, document, name, timetables);
            if (rename.isPresent()
                    && Editing.apply(editor, document.text(), rename.get().edits(document))) {
                new FollowingTimetables(editor, source, rename.get()).start();
            }
        } catch (BadFileException e) {
            refuse(editor, e.getMessage());
        }
    }

    private static Optional<Rename> ask(ITextEditor editor, Document document, Name name, List<String> timetables) {
        String following = timetables.isEmpty()
                ? ""
                : "It also changes in " + Names.join(timetables, 3) + ", and this file is saved.\n\n";
        InputDialog dialog = new InputDialog(
                editor.getSite().getShell(),
                "Rename",
                Words.literal("New name for " + name.label() + ".\n" + following)
                        .strip(),
                name.value(),
                typed -> new Rename(name, typed).objection(document).orElse(null));
        return dialog.open() == Window.OK
                ? Optional.of(new Rename(name, dialog.getValue()))
                        .filter(rename -> !rename.to().equals(name.value()))
                : Optional.empty();
    }

    static void refuse(ITextEditor editor, String reason) {
        MessageDialog.openInformation(editor.getSite().getShell(), "Rename", Words.literal(reason));
    }
}
