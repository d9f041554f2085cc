package org.uctp.dsl.ui.tests;

import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.controls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;

/** What a user sees of an editor, and does to it. */
record EditorScreen(ITextEditor editor) {
    static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";

    /** Waits until the editor has read its text once. */
    EditorScreen {
        await(() -> editor.getAdapter(Control.class) != null);
        StyledText widget = (StyledText) editor.getAdapter(Control.class);
        await(() -> widget.getCharCount() == 0 || widget.getStyleRanges().length > 0);
    }

    ProjectionViewer viewer() {
        return (ProjectionViewer) editor.getAdapter(ITextViewer.class);
    }

    IDocument document() {
        return Workbench.document(editor);
    }

    String text() {
        return document().get();
    }

    /** Puts the caret after the last place where the text has this. */
    void clickAfter(String part) {
        editor.selectAndReveal(text().lastIndexOf(part) + part.length(), 0);
    }

    ITextSelection selection() {
        return (ITextSelection) editor.getSelectionProvider().getSelection();
    }

    void type(String keys) {
        for (char key : keys.toCharArray()) {
            Event event = new Event();
            event.character = key;
            event.keyCode = key;
            viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
        }
    }

    void replace(String part, String by) throws BadLocationException {
        document().replace(text().lastIndexOf(part), part.length(), by);
    }

    void perform(int operation) {
        editor.getAdapter(ITextOperationTarget.class).doOperation(operation);
    }

    /** The texts that carry an annotation of a type, in order. */
    List<String> marked(String type) {
        IAnnotationModel model = viewer().getVisualAnnotationModel();
        List<Position> positions = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().equals(type) && !annotation.isMarkedDeleted()) {
                positions.add(model.getPosition(annotation));
            }
        });
        return positions.stream()
                .filter(Objects::nonNull) // A job may just have removed the mark.
                .sorted(Comparator.comparingInt(Position::getOffset))
                .map(this::textAt)
                .toList();
    }

    private String textAt(Position position) {
        try {
            return document().get(position.offset, position.length);
        } catch (BadLocationException e) {
            throw new AssertionError(e);
        }
    }

    /** The rows of the list that has popped up; none if there is no such list. */
    List<String> choices() {
        return popUps(Table.class)
                .flatMap(table -> Arrays.stream(table.getItems()))
                .map(row -> row.getText())
                .toList();
    }

    /** The list that has popped up. */
    Stream<Table> list() {
        return popUps(Table.class);
    }

    void choose(int row) {
        Table list = list().findFirst().orElseThrow();
        list.setSelection(row);
        list.notifyListeners(SWT.DefaultSelection, new Event());
    }

    /** The text of the hover that has popped up. */
    List<String> hover() {
        return popUps(StyledText.class).flatMap(text -> text.getText().lines()).toList();
    }

    private <T> Stream<T> popUps(Class<T> type) {
        Shell window = editor.getSite().getShell();
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && window.equals(shell.getParent()))
                .filter(shell -> (shell.getStyle() & SWT.ON_TOP) != 0)
                .flatMap(shell -> controls(shell, type).stream());
    }
}
