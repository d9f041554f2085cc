package org.uctp.dsl.ui.editor;

import java.util.function.Consumer;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.uctp.dsl.document.Document;

/** A reconciler without a thread of its own, which is told of each parse of its viewer's {@link LiveText}. */
abstract class Follower implements IReconciler {
    private final Consumer<Document> listener = this::parsed;
    private ITextViewer viewer;
    private LiveText live;

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        live = LiveText.follow(textViewer);
        live.parsed().addListener(listener);
    }

    @Override
    public void uninstall() {
        live.parsed().removeListener(listener);
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    /** Called on the UI thread, while the text is that of the document. */
    abstract void parsed(Document document);

    ITextViewer viewer() {
        return viewer;
    }

    LiveText live() {
        return live;
    }
}
