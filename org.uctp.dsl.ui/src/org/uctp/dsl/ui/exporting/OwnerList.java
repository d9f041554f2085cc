package org.uctp.dsl.ui.exporting;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Words;
import org.uctp.exchange.out.Owner;
import org.uctp.solver.model.Problem;

/** Chooses whose week to export, from a list that a search narrows. */
final class OwnerList {
    /** More rows would hold up each keystroke. */
    private static final int MOST_ROWS = 150;

    private static final Entry EVERYTHING = new Entry(Optional.empty(), "Everything", "", "");

    private final Text search;
    private final Table table;
    private final Label rest;
    private final Runnable changed;
    private List<Entry> entries = List.of();
    private List<Entry> rows = List.of();

    /** A row, with its name and its label as searches see them. */
    record Entry(Optional<Owner> owner, String label, String name, String words) {}

    OwnerList(Composite parent, Runnable changed) {
        this.changed = changed;
        search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Find a room, lecturer, group or student");
        Controls.name(search, search::getMessage);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        table = new Table(parent, SWT.SINGLE | SWT.BORDER);
        Controls.name(table, () -> "Whose week to export");
        GridDataFactory.fillDefaults().grab(true, true).hint(280, 220).applyTo(table);
        rest = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(rest);
        table.addListener(SWT.Selection, event -> changed.run());
        search.addListener(SWT.Modify, event -> {
            String wanted = Words.folded(search.getText());
            narrow(entry -> entry.name().equals(wanted));
        });
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                event.doit = !table.setFocus();
            }
        });
    }

    /** Slow for a large problem, so call this off the UI thread. */
    static List<Entry> entriesOf(Problem problem) {
        return Stream.concat(
                        Stream.of(EVERYTHING), Owner.allOf(problem).stream().map(OwnerList::entry))
                .toList();
    }

    private static Entry entry(Owner owner) {
        String label = Words.oneLine(owner.kind().word() + " " + owner.name());
        return new Entry(Optional.of(owner), label, Words.folded(owner.name()), Words.folded(label));
    }

    void show(List<Entry> all, Optional<Owner> chosen) {
        entries = all;
        narrow(entry -> entry.owner().equals(chosen));
    }

    /** Whether a row is selected. */
    boolean hasChoice() {
        return table.getSelectionIndex() >= 0;
    }

    /** The selected owner; empty for everything. */
    Optional<Owner> choice() {
        return hasChoice() ? rows.get(table.getSelectionIndex()).owner() : Optional.empty();
    }

    /** Lists the first matches, and selects the preferred one, which is listed however late it comes. */
    private void narrow(Predicate<Entry> preferred) {
        String wanted = Words.folded(search.getText());
        List<Entry> matches =
                entries.stream().filter(entry -> entry.words().contains(wanted)).toList();
        Optional<Entry> selected = matches.stream().filter(preferred).findFirst();
        table.removeAll();
        rows = Stream.concat(matches.stream().limit(MOST_ROWS), selected.stream())
                .distinct()
                .toList();
        rows.forEach(entry -> new TableItem(table, SWT.NONE).setText(entry.label()));
        table.setEnabled(!rows.isEmpty());
        table.setSelection(selected.map(rows::indexOf).orElse(0));
        int unlisted = matches.size() - rows.size();
        rest.setText(unlisted == 0 ? "" : "Search to find " + Words.number(unlisted) + " more.");
        changed.run();
    }
}
