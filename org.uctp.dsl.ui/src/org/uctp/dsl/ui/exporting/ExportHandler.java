package org.uctp.dsl.ui.exporting;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the export wizard on the problem that the user is looking at. */
public final class ExportHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        ExportWizard.open(HandlerUtil.getCurrentStructuredSelection(event));
        return null;
    }
}
