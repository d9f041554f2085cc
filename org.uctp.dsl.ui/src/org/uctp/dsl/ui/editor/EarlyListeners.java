package org.uctp.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;

/** Keeps those who listen to an editor's selection before it has a text to select in. */
final class EarlyListeners implements IPostSelectionProvider {
    private final List<ISelectionChangedListener> atOnce = new ArrayList<>();
    private final List<ISelectionChangedListener> afterwards = new ArrayList<>();
    private final ISelectionProvider editor;

    EarlyListeners(ISelectionProvider editor) {
        this.editor = editor;
    }

    /** Passes them on to the editor's own provider, which ignores listeners until the editor is built. */
    void handOver() {
        atOnce.forEach(editor::addSelectionChangedListener);
        afterwards.forEach(((IPostSelectionProvider) editor)::addPostSelectionChangedListener);
    }

    @Override
    public ISelection getSelection() {
        return new TextSelection(0, 0);
    }

    @Override
    public void setSelection(ISelection selection) {
        editor.setSelection(selection);
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        atOnce.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        atOnce.remove(listener);
    }

    @Override
    public void addPostSelectionChangedListener(ISelectionChangedListener listener) {
        afterwards.add(listener);
    }

    @Override
    public void removePostSelectionChangedListener(ISelectionChangedListener listener) {
        afterwards.remove(listener);
    }
}
