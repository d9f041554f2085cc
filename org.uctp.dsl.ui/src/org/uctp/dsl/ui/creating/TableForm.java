package org.uctp.dsl.ui.creating;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.uctp.exchange.in.Spreadsheets;
import org.uctp.exchange.in.table.Message;
import org.uctp.exchange.in.table.Table;
import org.uctp.exchange.in.table.TableKind;

/** The tables that were found and, for the selected one, what it holds, where its header is and its columns. */
final class TableForm {
    private final Consumer<UnaryOperator<Spreadsheets>> corrected;
    private final Rows tables;
    private final Combo kind;
    private final Spinner header;
    private final ColumnForm columns;
    private List<Table> shown = List.of();
    private List<Message> errors = List.of();

    /** Creates the form, which hands each correction back. */
    TableForm(Composite parent, Consumer<UnaryOperator<Spreadsheets>> corrected) {
        this.corrected = corrected;
        Composite control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 5).applyTo(control);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        tables = new Rows(control, SWT.SINGLE, List.of("Table", "Holds"), 58, 42);
        GridDataFactory.fillDefaults().span(1, 3).hint(290, SWT.DEFAULT).applyTo(tables.control());
        tables.onSelect(this::showSelected);

        Composite row = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
        new Label(row, SWT.NONE).setText("This table &holds:");
        kind = new Combo(row, SWT.READ_ONLY);
        kind.setItems(Arrays.stream(TableKind.values()).map(TableKind::label).toArray(String[]::new));
        kind.addListener(
                SWT.Selection,
                event -> corrected.accept(
                        all -> all.withKind(selected(), TableKind.values()[kind.getSelectionIndex()])));
        WidgetFactory.label(SWT.NONE)
                .text("Header in &row:")
                .layoutData(GridDataFactory.swtDefaults().indent(12, 0).create())
                .create(row);
        header = new Spinner(row, SWT.BORDER);
        header.setToolTipText("The row that names the columns; 0 if there is none");
        header.addListener(SWT.Selection, event -> moveHeader());
        columns = new ColumnForm(control, this::selected, corrected);
    }

    private void moveHeader() {
        if (header.getSelection() != shown.get(selected()).headerRow()) {
            corrected.accept(all -> all.withHeaderRow(selected(), header.getSelection()));
        }
    }

    void setFocus() {
        tables.setFocus();
    }

    void clear() {
        errors = List.of();
        show(List.of());
    }

    void show(Spreadsheets spreadsheets) {
        show(spreadsheets.tables());
    }

    /** Marks the tables that have errors. */
    void mark(List<Message> found) {
        errors = found;
        tables.show(shown.size(), this::describe);
    }

    private void show(List<Table> found) {
        shown = found;
        tables.show(shown.size(), this::describe);
        showSelected();
    }

    private List<String> describe(int index) {
        Table table = shown.get(index);
        boolean faulty = errors.stream().anyMatch(error -> error.source().equals(table.name()));
        return List.of(
                (faulty ? "✗ " : "") + Preview.shortName(table), table.kind().label());
    }

    private int selected() {
        return tables.selection()[0];
    }

    private void showSelected() {
        Optional<Table> table =
                Arrays.stream(tables.selection()).mapToObj(shown::get).findFirst();
        kind.setEnabled(table.isPresent());
        header.setEnabled(table.isPresent());
        table.ifPresent(found -> {
            kind.select(found.kind().ordinal());
            if (header.getSelection() != found.headerRow()) {
                header.setSelection(found.headerRow());
            }
        });
        columns.show(table);
    }
}
