package org.uctp.dsl.ui.settings;

import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.ProblemSource;

/** Asks how to solve a problem, and remembers the answer for its file. */
public final class SolveDialog extends TitleAreaDialog {
    private static final int RESTORE = IDialogConstants.CLIENT_ID;

    private final ProblemSource source;
    private ChoicesForm form;

    /** A dialog for one problem. */
    public SolveDialog(Shell parent, ProblemSource source) {
        super(parent);
        this.source = source;
        setHelpAvailable(false);
    }

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        getShell().setText("Solve");
        setTitle("Solve " + Words.literal(source.name()));
        setMessage("Any field may stay empty. These settings are remembered for this file, and Solve uses them too.");
        form.fill(StoredChoices.of(source));
        return contents;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        form = new ChoicesForm(area, 10, this::validate);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, RESTORE, "Restore &Defaults", false);
        createButton(parent, IDialogConstants.OK_ID, "&Solve", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    private void validate() {
        Optional<String> fault = form.choices().fault();
        setErrorMessage(fault.orElse(null));
        getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
        grow();
    }

    /** Makes space for another algorithm's parameters, as far as the screen allows. */
    private void grow() {
        Rectangle bounds = getShell().getBounds();
        int needed = getInitialSize().y;
        if (getShell().isVisible() && needed > bounds.height) {
            bounds.height = needed;
            getShell().setBounds(getConstrainedShellBounds(bounds));
        }
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == RESTORE) {
            form.fill(StoredChoices.defaults());
        } else {
            super.buttonPressed(button);
        }
    }

    @Override
    protected void okPressed() {
        StoredChoices.remember(source, form.choices());
        super.okPressed();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}
