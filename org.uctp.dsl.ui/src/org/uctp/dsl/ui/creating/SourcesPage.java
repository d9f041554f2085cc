package org.uctp.dsl.ui.creating;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.dsl.ui.workspace.WorkspaceFiles;
import org.uctp.exchange.in.Spreadsheets;
import org.uctp.exchange.in.Timetables;

/** Asks for the spreadsheets, and whether they make a new problem or bring one up to date. */
final class SourcesPage extends WizardPage {
    private final List<Path> files = new ArrayList<>();
    private final List<ProblemSource> problems;
    private Table list;
    private Button add;
    private Button remove;
    private Button existing;
    private Combo problem;

    /** Starts with the selected spreadsheets, and those in the selected folders. */
    SourcesPage(List<Path> selected, Optional<ProblemSource> current) {
        super("sources");
        setTitle("Import Spreadsheets");
        setDescription("Add the CSV files, or the Excel workbook, with your rooms, courses and enrolments.");
        selected.stream()
                .flatMap(SourcesPage::filesAt)
                .filter(Spreadsheets::canRead)
                .distinct()
                .forEach(files::add);
        problems = Stream.concat(current.stream(), ProblemSource.inWorkspace().stream())
                .distinct()
                .toList();
    }

    /** The file, or a folder's files but for the timetables that were exported to it. */
    private static Stream<Path> filesAt(Path path) {
        File[] inside = path.toFile().listFiles(File::isFile);
        return inside == null
                ? Stream.of(path)
                : Arrays.stream(inside)
                        .map(File::toPath)
                        .filter(file -> Spreadsheets.canRead(file) && !Timetables.isTimetable(file))
                        .sorted();
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1);
        list = new Table(page, SWT.MULTI | SWT.BORDER);
        Controls.name(list, () -> "Spreadsheets to import");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(1, 2)
                .hint(400, 120)
                .applyTo(list);
        list.addListener(SWT.Selection, event -> remove.setEnabled(list.getSelectionCount() > 0));
        add = button(page, "&Add Files…", this::add);
        remove = button(page, "&Remove", this::remove);

        WidgetFactory.button(SWT.RADIO)
                .text("&Make a new problem")
                .layoutData(wide.copy().indent(0, 10).create())
                .create(page)
                .setSelection(true);
        existing = WidgetFactory.button(SWT.RADIO)
                .text("Replace the &enrolments of this problem, and leave the rest of it as it is:")
                .layoutData(wide.create())
                .enabled(!problems.isEmpty())
                .onSelect(event -> problem.setEnabled(existing.getSelection()))
                .create(page);
        problem = new Combo(page, SWT.READ_ONLY);
        Controls.name(problem, () -> "The problem whose enrolments are replaced");
        GridDataFactory.fillDefaults().indent(24, 0).hint(200, SWT.DEFAULT).applyTo(problem);
        problem.setItems(problems.stream().map(ProblemSource::label).toArray(String[]::new));
        problem.select(0);
        problem.setEnabled(false);
        setControl(page);
        showFiles();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && files.isEmpty()) {
            add.setFocus();
        }
    }

    private static Button button(Composite parent, String text, Runnable action) {
        return WidgetFactory.button(SWT.PUSH)
                .text(text)
                .layoutData(GridDataFactory.fillDefaults()
                        .align(SWT.FILL, SWT.BEGINNING)
                        .create())
                .onSelect(event -> action.run())
                .create(parent);
    }

    private void add() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Add Spreadsheets");
        dialog.setFilterNames(new String[] {"Spreadsheets (*.csv, *.tsv, *.txt, *.xlsx)", "All files"});
        dialog.setFilterExtensions(new String[] {"*.csv;*.CSV;*.tsv;*.TSV;*.txt;*.TXT;*.xlsx;*.XLSX", "*"});
        Stream.concat(files.stream(), problems.stream().map(ProblemSource::path))
                .findFirst()
                .ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
        if (dialog.open() != null) {
            Arrays.stream(dialog.getFileNames())
                    .map(Path.of(dialog.getFilterPath())::resolve)
                    .filter(file -> !files.contains(file))
                    .forEach(files::add);
            showFiles();
        }
    }

    private void remove() {
        files.removeAll(
                Arrays.stream(list.getSelectionIndices()).mapToObj(files::get).toList());
        add.setFocus();
        showFiles();
    }

    private void showFiles() {
        list.removeAll();
        files.forEach(file -> new TableItem(list, SWT.NONE).setText(WorkspaceFiles.label(file)));
        list.setEnabled(!files.isEmpty());
        remove.setEnabled(false);
        setPageComplete(!files.isEmpty());
    }

    List<Path> files() {
        return List.copyOf(files);
    }

    /** The problem whose enrolments are to be replaced; empty for a new one. */
    Optional<ProblemSource> into() {
        return existing.getSelection() ? Optional.of(problems.get(problem.getSelectionIndex())) : Optional.empty();
    }

    /** The one file's name without its extension, or the name of the first one's folder. */
    String commonName() {
        Path first = files.get(0);
        return files.size() > 1 && first.getNameCount() > 1
                ? first.getParent().getFileName().toString()
                : first.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }
}
