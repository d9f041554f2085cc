package org.uctp.dsl.ui.creating;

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
        if (sources.into().isEmpty()) {
            return place.create(shown.outcome().text().orElseThrow());
        }
        ProblemSource problem = sources.into().get();
        List<Edit> edits = shown.outcome().edits();
        if (!edits.isEmpty() && !problem.apply(shown.before(), edits)) {
            preview.setErrorMessage("Nothing was changed: " + problem.name()
                    + " is read-only, or is no longer as it was. Go back, and try again.");
            return false;
        }
        edits.stream()
                .mapToInt(edit -> edit.span().offset())
                .min()
                .ifPresent(first -> problem.reveal(new Span(first, 0)));
        return true;
    }
}
