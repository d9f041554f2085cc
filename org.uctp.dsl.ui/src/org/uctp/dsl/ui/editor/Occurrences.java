package org.uctp.dsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.uctp.dsl.assist.Name;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.syntax.Token;

/** Marks wherever the name at the caret stands. */
public final class Occurrences extends Follower {
    private static final String TYPE = "org.eclipse.ui.genericeditor.text";
    /** More would only slow typing down. */
    private static final int MOST_MARKED = 2000;

    private final Marks marks = new Marks();
    private final ISelectionChangedListener caretMoved =
            event -> live().parsed().current().ifPresent(this::parsed);

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        ((IPostSelectionProvider) viewer.getSelectionProvider()).addPostSelectionChangedListener(caretMoved);
    }

    @Override
    public void uninstall() {
        ((IPostSelectionProvider) viewer().getSelectionProvider()).removePostSelectionChangedListener(caretMoved);
        super.uninstall();
    }

    @Override
    void parsed(Document document) {
        Optional<Name> name = nameAtCaret(document);
        live().parsed()
                .derive(same -> name.map(found -> found.occurrences(same)).orElse(List.of()), tokens -> {
                    if (name.equals(nameAtCaret(document))) {
                        mark(tokens);
                    }
                });
    }

    private Optional<Name> nameAtCaret(Document document) {
        return Name.at(document.syntax(), viewer().getSelectedRange().x);
    }

    private void mark(List<Token> tokens) {
        Map<Annotation, Position> found = new HashMap<>();
        tokens.stream()
                .limit(MOST_MARKED)
                .forEach(token -> found.put(
                        new Annotation(TYPE, false, null),
                        new Position(token.offset(), token.text().length())));
        marks.replace(viewer(), found);
    }
}
