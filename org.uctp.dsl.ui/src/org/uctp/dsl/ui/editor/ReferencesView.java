package org.uctp.dsl.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.assist.Name;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Lines;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Token;
import org.uctp.dsl.ui.style.Words;

/** The lines in which a name stands. The list follows the text as it is edited, until its editor closes. */
public final class ReferencesView extends ViewPart {
    static final String ID = "org.uctp.dsl.ui.references";

    private Table table;
    private List<Row> rows = List.of();
    private ITextEditor editor;
    private Runnable stopFollowing = () -> {};

    private record Row(String label, Span span) {}

    @Override
    public void createPartControl(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.addListener(SWT.SetData, event -> ((TableItem) event.item)
                .setText(rows.get(event.index).label()));
        table.addListener(SWT.Selection, event -> reveal(false));
        table.addListener(SWT.DefaultSelection, event -> reveal(true));
        table.addListener(SWT.Dispose, event -> stopFollowing.run());
        clear();
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }

    void show(ITextEditor source, LiveText live, Name name) {
        clear();
        editor = source;
        Consumer<Document> parsed = document -> live.parsed().derive(same -> rows(same, name), found -> {
            if (!table.isDisposed() && source.equals(editor)) {
                list(found, name.label() + ": " + Words.count(found.size(), "place") + " in " + source.getTitle());
            }
        });
        Listener closed = event -> clear();
        Widget text = source.getAdapter(ITextViewer.class).getTextWidget();
        text.addListener(SWT.Dispose, closed);
        live.parsed().addListener(parsed);
        stopFollowing = () -> {
            text.removeListener(SWT.Dispose, closed);
            live.parsed().removeListener(parsed);
        };
    }

    private void clear() {
        stopFollowing.run();
        stopFollowing = () -> {};
        editor = null;
        list(List.of(), "Right-click a name in the editor, and choose Find References.");
    }

    private void list(List<Row> found, String description) {
        rows = found;
        table.setItemCount(rows.size());
        table.clearAll();
        setContentDescription(description);
    }

    private static List<Row> rows(Document document, Name name) {
        Lines lines = document.lines();
        return name.occurrences(document).stream()
                .map(token -> new Row(lines.line(token.offset()) + ":  " + excerpt(document, token), Span.of(token)))
                .toList();
    }

    /** The whole declaration on one line, since a line in the middle of one says little. */
    private static String excerpt(Document document, Token token) {
        Span statement = Span.of(document.syntax().statementAt(token.end()).orElseThrow());
        return document.text().substring(statement.offset(), statement.end()).replaceAll("\\s+", " ");
    }

    private void reveal(boolean activate) {
        int index = table.getSelectionIndex();
        if (index >= 0) {
            Span span = rows.get(index).span();
            getSite().getPage().bringToTop(editor);
            editor.selectAndReveal(span.offset(), span.length());
            if (activate) {
                getSite().getPage().activate(editor);
            }
        }
    }
}
