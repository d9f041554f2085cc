package org.uctp.dsl.ui.wizards;

import java.util.List;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.ui.runs.Attention;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.WorkspaceFiles;

/** Makes a problem from spreadsheets, or replaces a problem's enrolments. It writes only what it has shown. */
public final class SpreadsheetWizard extends Wizard implements IImportWizard {
    private SourcesPage sources;
    private PreviewPage preview;
    private NewProblemPage place;
    private String suggestedName = "";

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import Spreadsheets");
        setNeedsProgressMonitor(true);
        IWorkbenchPage page = workbench.getActiveWorkbenchWindow().getActivePage();
        sources = new SourcesPage(
                WorkspaceFiles.selected(selection),
                Attention.problem(page, selection).map(History::source));
        preview = new PreviewPage(sources);
        place = new NewProblemPage("Name the New Problem", "Choose a folder and a name for the .uctp file.", selection);
        addPage(sources);
        addPage(preview);
        addPage(place);
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        if (page.equals(preview) && sources.into().isPresent()) {
            return null;
        }
        if (page.equals(preview) && place.getFileName().equals(suggestedName)) {
            place.setFileName(sources.commonName() + ".uctp");
            suggestedName = place.getFileName();
        }
        return super.getNextPage(page);
    }

    @Override
    public boolean canFinish() {
        IWizardPage last = sources.into().isPresent() ? preview : place;
        return last.equals(getContainer().getCurrentPage()) && last.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        Preview shown = preview.result();
        String text = shown.outcome().text().orElseThrow();
        if (sources.into().isEmpty()) {
            return place.create(text);
        }
        ProblemSource problem = sources.into().get();
        Edit edit = shown.edit();
        if (!text.equals(shown.before()) && !problem.apply(shown.before(), List.of(edit))) {
            preview.setErrorMessage("Nothing was changed: " + problem.name()
                    + " is read-only, or is no longer as it was. Go back, and try again.");
            return false;
        }
        problem.reveal(new Span(text.equals(shown.before()) ? 0 : edit.span().offset(), 0));
        return true;
    }
}
