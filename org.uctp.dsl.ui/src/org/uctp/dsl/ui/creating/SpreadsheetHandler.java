package org.uctp.dsl.ui.creating;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard that imports spreadsheets, with those that are selected. */
public final class SpreadsheetHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        SpreadsheetWizard wizard = new SpreadsheetWizard();
        wizard.init(PlatformUI.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
        new WizardDialog(HandlerUtil.getActiveWorkbenchWindow(event).getShell(), wizard).open();
        return null;
    }
}
