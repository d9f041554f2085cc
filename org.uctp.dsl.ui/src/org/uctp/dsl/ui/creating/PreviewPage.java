package org.uctp.dsl.ui.creating;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.WorkspaceFiles;
import org.uctp.exchange.in.Spreadsheets;
import org.uctp.exchange.in.table.TableKind;

/** Shows how the spreadsheets were understood and what will come of them, anew after each correction. */
final class PreviewPage extends WizardPage {
    private static final String IN_THE_WAY = "What is in the way:";

    private final SourcesPage sources;
    private final Corrections corrections = new Corrections();
    private TableForm form;
    private Label heading;
    private Text report;
    private Spreadsheets spreadsheets;
    private Preview result;
    private int requests;

    PreviewPage(SourcesPage sources) {
        super("preview");
        this.sources = sources;
        setTitle("Check What Was Understood");
        setDescription("Select a table to see how its columns are read, and correct what is wrong.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        form = new TableForm(page, this::correct);
        heading = new Label(page, SWT.NONE);
        GridDataFactory.fillDefaults().indent(0, 6).applyTo(heading);
        report = new Text(page, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        Controls.name(report, heading::getText);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(400, 8 * report.getLineHeight())
                .applyTo(report);
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            read(sources.files());
        }
    }

    private void read(List<Path> files) {
        IResource[] edited =
                files.stream().flatMap(file -> WorkspaceFiles.at(file).stream()).toArray(IResource[]::new);
        IDE.saveAllEditors(edited, true);
        form.clear();
        setErrorMessage(null);
        request(() -> corrections.applyTo(Spreadsheets.read(files)), read -> {
            spreadsheets = read;
            correct(same -> same);
            form.setFocus();
        });
    }

    private void correct(UnaryOperator<Spreadsheets> correction) {
        Spreadsheets corrected = correction.apply(spreadsheets);
        Optional<ProblemSource> into = sources.into();
        corrections.note(spreadsheets, corrected);
        spreadsheets = corrected;
        form.show(corrected);
        request(() -> Preview.of(corrected, into), this::show);
    }

    /** Does the work in the background. Only the latest request is answered. */
    private <T> void request(Background.Work<T> work, Consumer<T> then) {
        int request = ++requests;
        setPageComplete(false);
        setMessage(null);
        showReport(outcomeTitle(), "Reading…");
        Background.compute(
                "Reading the spreadsheets",
                work,
                answer -> {
                    if (isLatest(request)) {
                        then.accept(answer);
                    }
                },
                message -> {
                    if (isLatest(request)) {
                        setErrorMessage("A file cannot be read. The reason is below.");
                        showReport(IN_THE_WAY, Words.fault(message));
                    }
                });
    }

    private String outcomeTitle() {
        return sources.into()
                .map(problem -> "What will change in " + Words.literal(problem.name()) + ":")
                .orElse("What the new problem will hold:");
    }

    private void showReport(String title, String text) {
        heading.setText(title);
        report.setText(text);
    }

    private boolean isLatest(int request) {
        return request == requests && !report.isDisposed();
    }

    private void show(Preview preview) {
        result = preview;
        int errors = preview.messages(Finding.Severity.ERROR).size();
        int notes = preview.messages(Finding.Severity.WARNING).size();
        showReport(errors == 0 ? outcomeTitle() : IN_THE_WAY, preview.report());
        form.mark(preview.messages(Finding.Severity.ERROR));
        setErrorMessage(errors == 0 ? null : Words.count(errors, "error") + ", listed below. " + advice(preview));
        setMessage(
                notes == 0
                        ? null
                        : "This can be imported, but read the " + Words.count(notes, "note")
                                + " at the end of the box below.",
                WARNING);
        setPageComplete(preview.outcome().text().isPresent());
    }

    private static String advice(Preview preview) {
        return preview.tables().stream().anyMatch(table -> table.kind() == TableKind.UNKNOWN)
                ? "For a table that is not recognised, choose what it holds, then how its columns are read."
                : "Correct the columns here, or mend the file and go Back and Next to read it again.";
    }

    /** What is shown, while the page is complete. */
    Preview result() {
        return result;
    }
}
