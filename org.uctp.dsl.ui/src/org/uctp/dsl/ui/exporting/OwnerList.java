package org.uctp.dsl.ui.exporting;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.uctp.dsl.ui.view.style.Controls;
import org.uctp.dsl.ui.view.style.Words;
import org.uctp.exchange.out.Owner;

/** Chooses whose week to export, from a list that a search narrows. Only the rows in sight are ever made. */
final class OwnerList {
    private final Text search;
    private final Table table;
    private final Runnable changed;
    private List<Owner> owners = List.of();
    /** An empty one stands for everything. */
    private List<Optional<Owner>> rows = List.of();

    OwnerList(Composite parent, Runnable changed) {
        this.changed = changed;
        search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Find a room, lecturer, group or student");
        Controls.name(search, search::getMessage);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        table = new Table(parent, SWT.SINGLE | SWT.BORDER | SWT.VIRTUAL);
        Controls.name(table, () -> "Whose week to export");
        GridDataFactory.fillDefaults().grab(true, true).hint(280, 130).applyTo(table);
        table.addListener(SWT.SetData, this::fill);
        table.addListener(SWT.Selection, event -> changed.run());
        search.addListener(SWT.Modify, event -> narrow(Optional.empty()));
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                event.doit = !table.setFocus();
            }
        });
    }

    /** While it removes rows, GTK also asks for one that has no index. */
    private void fill(Event event) {
        if (event.index >= 0) {
            ((TableItem) event.item).setText(label(rows.get(event.index)));
        }
    }

    void show(List<Owner> all, Optional<Owner> chosen) {
        owners = all;
        narrow(chosen);
    }

    /** Whether a row is selected. */
    boolean hasChoice() {
        return table.getSelectionIndex() >= 0;
    }

    /** The selected owner; empty for everything. */
    Optional<Owner> choice() {
        return hasChoice() ? rows.get(table.getSelectionIndex()) : Optional.empty();
    }

    private void narrow(Optional<Owner> chosen) {
        table.removeAll();
        String wanted = Words.folded(search.getText());
        Stream<Optional<Owner>> matches = owners.stream()
                .filter(owner -> wanted.isEmpty()
                        || Words.folded(label(Optional.of(owner))).contains(wanted))
                .map(Optional::of);
        rows = wanted.isEmpty()
                ? Stream.concat(Stream.of(Optional.<Owner>empty()), matches).toList()
                : matches.toList();
        Optional<Owner> preferred = chosen.or(() -> rows.stream()
                .flatMap(Optional::stream)
                .filter(owner -> owner.name().equalsIgnoreCase(search.getText().strip()))
                .findFirst());
        table.setItemCount(rows.size());
        table.setEnabled(!rows.isEmpty());
        table.setSelection(Math.max(0, rows.indexOf(preferred)));
        changed.run();
    }

    private static String label(Optional<Owner> row) {
        return row.map(owner -> Words.oneLine(owner.kind().word() + " " + owner.name()))
                .orElse("Everything");
    }
}
