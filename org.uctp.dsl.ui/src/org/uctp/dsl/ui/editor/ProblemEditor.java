package org.uctp.dsl.ui.editor;

import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorActionBarContributor;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.uctp.dsl.ui.workspace.Background;

/**
 * The Generic Editor, opened in two turns of the UI thread, which in one would stall it for over 100 ms. The first reads
 * the file and brings up the tab. The second builds the controls, unless something needs them sooner.
 */
@SuppressWarnings("restriction") // The Generic Editor has no other hook into its construction.
public final class ProblemEditor extends ExtensionBasedTextEditor {
    private final EarlyListeners early = new EarlyListeners(getSelectionProvider());

    /** Where the controls will be; null once they are there. */
    private Composite unbuilt;

    @Override
    public void createPartControl(Composite parent) {
        unbuilt = parent;
        getSite().setSelectionProvider(early);
        parent.addListener(SWT.KeyDown, this::typeEarly);
        Background.inUi(this::build);
    }

    private void build() {
        if (unbuilt == null || unbuilt.isDisposed()) {
            return;
        }
        Composite parent = unbuilt;
        unbuilt = null;
        super.createPartControl(parent);
        early.handOver();
        parent.requestLayout();
        if (equals(getSite().getPage().getActiveEditor())) {
            IEditorActionBarContributor bars = getEditorSite().getActionBarContributor();
            bars.setActiveEditor(null); // It has looked for the actions already, and found none.
            bars.setActiveEditor(this);
            getEditorSite().getActionBars().updateActionBars();
        }
        if (equals(getSite().getPage().getActivePart())) {
            setFocus();
        }
    }

    private void typeEarly(Event key) {
        getAdapter(ITextViewer.class).getTextWidget().notifyListeners(SWT.KeyDown, key);
    }

    @Override
    public void setFocus() {
        if (unbuilt == null) {
            super.setFocus();
        } else {
            unbuilt.forceFocus();
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == ITextViewer.class || type == IRewriteTarget.class || type == IGotoMarker.class) {
            build();
        }
        return super.getAdapter(type);
    }

    @Override
    protected void selectAndReveal(int start, int length, int revealStart, int revealLength) {
        build();
        super.selectAndReveal(start, length, revealStart, revealLength);
    }

    @Override
    public boolean validateEditorInputState() {
        build();
        return super.validateEditorInputState();
    }

    @Override
    public void saveState(IMemento state) {
        build();
        super.saveState(state);
    }

    @Override
    protected void doRestoreState(IMemento state) {
        build();
        super.doRestoreState(state);
    }
}
