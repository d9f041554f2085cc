package org.uctp.dsl.ui.creating;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.uctp.exchange.in.Spreadsheets;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Table;

/** A table's columns, one a row since a matrix of ticks has thousands, and the choice of what they mean. */
final class ColumnForm {
    private static final int SAMPLE = 5;
    private static final int LETTERS = 26;

    private final Rows columns;
    private final Combo meaning;
    private Optional<Table> table = Optional.empty();
    private List<Meaning> choices = List.of();
    private Spreadsheets beforeChoice;
    private Spreadsheets afterChoice;

    /** Creates the form, which hands back each correction of the table of the given index. */
    ColumnForm(Composite parent, IntSupplier index, Consumer<UnaryOperator<Spreadsheets>> corrected) {
        columns = new Rows(parent, SWT.MULTI, List.of("Column", "Is read as", "First values"), 30, 27, 43);
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 220).applyTo(columns.control());
        columns.onSelect(() -> {
            afterChoice = null;
            showMeaning();
        });
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        new Label(row, SWT.NONE).setText("Read the selected &column as:");
        meaning = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(meaning);
        meaning.addListener(SWT.Selection, event -> corrected.accept(all -> choose(all, index.getAsInt())));
    }

    /** A choice replaces the one just made, so that arrow keys may pass a meaning without taking it from its column. */
    private Spreadsheets choose(Spreadsheets all, int index) {
        beforeChoice = all.equals(afterChoice) ? beforeChoice : all;
        afterChoice = beforeChoice;
        for (int column : columns.selection()) {
            afterChoice = afterChoice.withMeaning(index, column, choices.get(meaning.getSelectionIndex()));
        }
        return afterChoice;
    }

    void show(Optional<Table> next) {
        if (!table.map(Table::name).equals(next.map(Table::name))) {
            afterChoice = null;
            columns.show(0, column -> List.of());
        }
        table = next;
        List<Meaning> offered = next.map(found -> found.kind().meanings()).orElse(List.of());
        if (!offered.equals(choices)) {
            choices = offered;
            meaning.setItems(choices.stream().map(Meaning::label).toArray(String[]::new));
        }
        next.ifPresent(found -> {
            List<List<String>> sample = found.sample(SAMPLE);
            columns.show(found.meanings().size(), column -> describe(found, sample, column));
        });
        showMeaning();
    }

    private static List<String> describe(Table table, List<List<String>> sample, int column) {
        return List.of(
                letters(column) + "  " + table.headers().get(column),
                table.meanings().get(column).label(),
                sample.stream()
                        .filter(row -> column < row.size() && !row.get(column).isBlank())
                        .map(row -> row.get(column))
                        .collect(Collectors.joining("  ·  ")));
    }

    /** A column's name in a spreadsheet: A to Z, then AA. */
    private static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    private void showMeaning() {
        int[] selected = columns.selection();
        meaning.setEnabled(selected.length > 0 && choices.size() > 1);
        if (selected.length > 0) {
            meaning.select(choices.indexOf(table.orElseThrow().meanings().get(selected[0])));
        }
    }
}
