package org.uctp.dsl.ui.creating;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Words;

/** A list with headed columns that makes only the rows in sight, and keeps its selection when they change. */
final class Rows {
    private final Composite control;
    private final Table table;
    private IntFunction<List<String>> cells = row -> List.of();

    /** Creates the list, whose columns take these shares of its width. */
    Rows(Composite parent, int style, List<String> headings, int... shares) {
        control = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        control.setLayout(layout);
        table = new Table(control, style | SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.setHeaderVisible(true);
        Controls.name(table, () -> headings.get(0) + "s");
        for (int i = 0; i < shares.length; i++) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(headings.get(i));
            layout.setColumnData(column, new ColumnWeightData(shares[i]));
        }
        table.addListener(SWT.SetData, this::fill);
    }

    /** While it removes rows, GTK also asks for one that has no index. */
    private void fill(Event event) {
        if (event.index >= 0) {
            ((TableItem) event.item)
                    .setText(cells.apply(event.index).stream()
                            .map(Words::oneLine)
                            .toArray(String[]::new));
        }
    }

    Control control() {
        return control;
    }

    void setFocus() {
        table.setFocus();
    }

    void onSelect(Runnable listener) {
        table.addListener(SWT.Selection, event -> listener.run());
    }

    /** Shows so many rows. The first is selected unless another is. */
    void show(int count, IntFunction<List<String>> next) {
        table.setItemCount(Math.min(count, table.getItemCount()));
        cells = next;
        table.setItemCount(count);
        table.clearAll();
        table.setEnabled(count > 0); // On GTK, no key works while an empty list has the focus.
        if (table.getSelectionCount() == 0) {
            table.setSelection(0);
        }
    }

    int[] selection() {
        return table.getSelectionIndices();
    }
}
