package org.uctp.dsl.ui.exporting;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.ui.runs.Attention;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.WorkspaceFiles;
import org.uctp.exchange.out.Export;
import org.uctp.exchange.out.Owner;
import org.uctp.solver.model.Timetable;

/** Exports the timetable that is shown, or else the saved one, held against the problem as it is written now. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private ExportPage page;

    /** Shows the wizard. */
    public static void open(IStructuredSelection selection) {
        ExportWizard wizard = new ExportWizard();
        wizard.init(PlatformUI.getWorkbench(), selection);
        new WizardDialog(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), wizard).open();
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export");
        setNeedsProgressMonitor(true);
        IWorkbenchPage window = workbench.getActiveWorkbenchWindow().getActivePage();
        Optional<History> history = Attention.problem(window, selection);
        Optional<Owner> shown = history.filter(found -> Runs.active().equals(history))
                .map(found -> Adapters.adapt(window.findView(Attention.VIEW), Owner.class));
        page = new ExportPage(history, shown);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Path target = page.target();
        if (Files.exists(target) && !mayReplace(target)) {
            return false;
        }
        Export export = page.export();
        Timetable timetable = page.timetable();
        try {
            Background.await(getContainer(), "Writing " + target.getFileName(), () -> {
                export.write(timetable);
                return target;
            });
        } catch (BadFileException e) {
            page.refuse(e);
            return false;
        }
        WorkspaceFiles.refreshAround(target);
        if (page.opensResult() && !Program.launch(target.toString())) {
            MessageDialog.openInformation(
                    getShell(),
                    "Exported",
                    Words.literal(
                            "The timetable is in " + target + ", but this computer has no program to open it with."));
        }
        return true;
    }

    private boolean mayReplace(Path target) {
        return MessageDialog.open(
                        MessageDialog.QUESTION,
                        getShell(),
                        "Replace File",
                        Words.literal(target.getFileName() + " already exists. Replace it?"),
                        SWT.SHEET,
                        "&Replace",
                        IDialogConstants.CANCEL_LABEL)
                == 0;
    }
}
