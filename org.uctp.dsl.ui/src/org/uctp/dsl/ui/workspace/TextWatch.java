package org.uctp.dsl.ui.workspace;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;

/** Tells when a problem's text may have changed: by typing, by closing its editor unsaved, or on disk. */
public final class TextWatch implements IPartListener2, IDocumentListener, IResourceChangeListener {
    private final IWorkbenchPage page;
    private final Runnable changed;
    private final Set<IDocument> watched = new HashSet<>();

    /** Starts to watch. The callback may come on any thread. */
    public TextWatch(IWorkbenchPage page, Runnable changed) {
        this.page = page;
        this.changed = changed;
        page.addPartListener(this);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        watchOpenProblems();
    }

    /** Stops watching. */
    public void dispose() {
        page.removePartListener(this);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        watched.forEach(document -> document.removeDocumentListener(this));
    }

    private void watchOpenProblems() {
        watched.forEach(document -> document.removeDocumentListener(this));
        watched.clear();
        Arrays.stream(page.getEditorReferences())
                .filter(reference -> ProblemSource.isProblem(reference.getName()))
                .map(reference -> reference.getEditor(false))
                .filter(editor -> editor != null)
                .map(editor -> editor.getAdapter(ITextEditor.class))
                .filter(editor -> editor != null && editor.getDocumentProvider() != null)
                .map(Editing::document)
                .filter(document -> document != null)
                .forEach(watched::add);
        watched.forEach(document -> document.addDocumentListener(this));
        changed.run();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        watchOpenProblems();
    }

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        watchOpenProblems();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        watchOpenProblems();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        changed.run();
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        changed.run();
    }
}
