package org.uctp.dsl.ui.creating;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.handlers.HandlerUtil;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.WorkspaceFiles;

/** Offers to import a {@code .tim} file: from its context menu, and when it is opened, as its numbers tell nobody much. */
public final class TimImportHandler extends AbstractHandler implements IEditorLauncher {
    @Override
    public Object execute(ExecutionEvent event) {
        IStructuredSelection selection = HandlerUtil.getCurrentStructuredSelection(event);
        TimImportWizard.selectedIn(selection).ifPresent(tim -> TimImportWizard.open(tim, selection));
        return null;
    }

    @Override
    public void open(IPath file) {
        IStructuredSelection place = new StructuredSelection(
                WorkspaceFiles.at(file.toPath()).stream().toList());
        Background.inUi(() -> TimImportWizard.open(file.toPath(), place));
    }
}
