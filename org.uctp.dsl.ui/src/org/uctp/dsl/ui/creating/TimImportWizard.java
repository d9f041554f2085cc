package org.uctp.dsl.ui.creating;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.ProblemFiles;
import org.uctp.dsl.ui.workspace.Background;

/** Makes a problem file from a {@code .tim} file. Nothing is written unless all of that could be read. */
public final class TimImportWizard extends Wizard implements IImportWizard {
    private TimImportPage page;

    /** Shows the wizard for a file, with the selection as the place for the result. */
    static void open(Path tim, IStructuredSelection selection) {
        TimImportWizard wizard = new TimImportWizard();
        wizard.init(selection, Optional.of(tim));
        new WizardDialog(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), wizard).open();
    }

    /** The {@code .tim} file that is selected, if one is. */
    static Optional<Path> selectedIn(IStructuredSelection selection) {
        return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IFile.class))
                .filter(file -> "tim".equalsIgnoreCase(file.getFileExtension()))
                .map(IFile::getLocation)
                .map(IPath::toPath);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        init(selection, selectedIn(selection));
    }

    private void init(IStructuredSelection selection, Optional<Path> tim) {
        setWindowTitle("Import");
        setNeedsProgressMonitor(true);
        page = new TimImportPage(selection, tim);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path tim = page.file().toPath();
        try {
            return page.create(Background.await(
                    getContainer(), "Reading " + tim.getFileName(), () -> ProblemFiles.importTim(tim)));
        } catch (BadFileException e) {
            page.refuse(e.getMessage());
            return false;
        }
    }
}
