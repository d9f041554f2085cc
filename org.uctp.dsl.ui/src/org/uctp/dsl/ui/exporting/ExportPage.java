package org.uctp.dsl.ui.exporting;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;
import org.uctp.dsl.ui.runs.Draft;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Loading;
import org.uctp.dsl.ui.runs.Run;
import org.uctp.dsl.ui.runs.Trouble;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.Snapshots;
import org.uctp.exchange.out.Export;
import org.uctp.exchange.out.ExportFormat;
import org.uctp.exchange.out.Owner;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

/** Asks for the format, whose week and the file, and says at once what is in the way. */
final class ExportPage extends WizardPage {
    private static final String LEAVE_CLOSED = "leaveClosed";

    private final Optional<History> history;
    private final Optional<Owner> suggested;
    private final IDialogSettings remembered = PlatformUI.getDialogSettingsProvider(
                    FrameworkUtil.getBundle(ExportPage.class))
            .getDialogSettings();
    private Optional<Run> run = Optional.empty();
    private OwnerList owners;
    private FormatField formats;
    private TargetField target;
    private Button open;
    private Text remarks;

    ExportPage(Optional<History> history, Optional<Owner> suggested) {
        super("export");
        this.history = history;
        this.suggested = suggested;
        setTitle("Export the Timetable"
                + history.map(found -> " of " + Words.literal(found.source().name()))
                        .orElse(""));
        setDescription("Save it for printing, for a spreadsheet or for people's calendars.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 10).applyTo(page);
        formats = new FormatField(column(page, "As:", false), this::suggest);
        owners = new OwnerList(column(page, "F&or:", true), this::suggest);
        target = new TargetField(page, this::targetChanged);
        open = new Button(page, SWT.CHECK);
        open.setText("O&pen it afterwards");
        open.setSelection(!remembered.getBoolean(LEAVE_CLOSED));
        open.addListener(SWT.Selection, event -> remembered.put(LEAVE_CLOSED, !open.getSelection()));
        // Not a label, so that a suggested line can be copied.
        remarks = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        Controls.name(remarks, () -> "Remarks");

        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(200, 5 * remarks.getLineHeight())
                .applyTo(remarks);
        Controls.include(remarks, false);
        setControl(page);
        load();
    }

    private static Composite column(Composite page, String heading, boolean wide) {
        Composite column = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(column);
        GridDataFactory.fillDefaults().grab(wide, true).applyTo(column);
        new Label(column, SWT.NONE).setText(heading);
        return column;
    }

    private void load() {
        Optional<Loading.Start> start = history.flatMap(Loading::start);
        if (history.isEmpty()) {
            stop("There is nothing to export yet.", "Open or select a .uctp file, and solve it.");
        } else if (history.get().solving().isPresent()) {
            stop("The search is still under way.", "Wait for it, or stop it, and then export.");
        } else if (start.isEmpty()) {
            stop("There is no timetable to export yet.", "Solve the problem first.");
        } else {
            ProblemSource source = history.get().source();
            Background.compute(
                    "Reading " + source.name(),
                    () -> read(source, start.get()),
                    Runnable::run,
                    message -> stop("The timetable cannot be read.", message));
        }
    }

    /** Does the slow part, and returns what is left to do on the UI thread. */
    private Runnable read(ProblemSource source, Loading.Start start) throws BadFileException {
        Document document = Snapshots.of(source.currentText());
        if (document.problem().isEmpty()) {
            return () -> stop(
                    "Mend the text first.",
                    Trouble.of("It cannot be exported", document).message());
        }
        Run current = start.against(document);
        List<OwnerList.Entry> all = OwnerList.entriesOf(current.draft().problem());
        return () -> {
            if (!getControl().isDisposed()) {
                run = Optional.of(current);
                formats.offerWeekdays(current.draft().problem().week());
                owners.show(all, suggested);
            }
        };
    }

    private void suggest() {
        history.ifPresent(found -> target.suggest(found.source().path(), formats.format(), owners.choice()));
    }

    private void targetChanged() {
        target.path().ifPresent(formats::follow);
        validate();
    }

    private void validate() {
        if (run.isEmpty()) {
            return;
        }
        if (!owners.hasChoice()) {
            stop("No room, lecturer, group or student has such a name.", "");
        } else if (target.path()
                .flatMap(ExportFormat::of)
                .filter(formats.format()::equals)
                .isEmpty()) {
            stop("Name a file that ends in ." + formats.format().extension() + ".", "");
        } else {
            try {
                export().check(timetable().problem());
                TextFiles.checkWritable(target());
                allow(run.get().draft());
            } catch (BadFileException e) {
                stop("This cannot be exported yet. The reason is below.", Words.fault(e.getMessage()));
            }
        }
    }

    private void allow(Draft draft) {
        setErrorMessage(null);
        setMessage(flaw(draft).orElse(null), WARNING);
        remark(String.join("\n", export().notes(draft.problem())));
        setPageComplete(true);
    }

    private static Optional<String> flaw(Draft draft) {
        Score score = draft.score();
        if (!score.violations().isEmpty()) {
            return Optional.of(
                    "This timetable breaks " + Words.count(score.violations().size(), "hard rule")
                            + " of the text as it is now. Re-solve mends that.");
        }
        return score.complete()
                ? Optional.empty()
                : Optional.of("This timetable is incomplete: it has "
                        + Words.count(score.unplaced().size(), "unplaced meeting") + ".");
    }

    /** Says why the file was not written. The user may try again. */
    void refuse(BadFileException fault) {
        setErrorMessage("Nothing was written. The reason is below.");
        remark(Words.fault(fault.getMessage()));
    }

    /** The reason goes below the fields, since the page's header holds only two lines. */
    private void stop(String verdict, String reason) {
        if (!getControl().isDisposed()) {
            setErrorMessage(verdict);
            remark(reason);
            setPageComplete(false);
        }
    }

    private void remark(String text) {
        remarks.setText(text);
        Controls.include(remarks, !text.isEmpty());
        remarks.requestLayout();
    }

    Export export() {
        Export all = Export.of(history.orElseThrow().source().path(), target());
        Export chosen = owners.choice().map(all::only).orElse(all);
        return formats.firstWeekday().map(chosen::startingOn).orElse(chosen);
    }

    Path target() {
        return target.path().orElseThrow();
    }

    Timetable timetable() {
        return run.orElseThrow().timetable();
    }

    boolean opensResult() {
        return open.getSelection();
    }
}
