package org.uctp.dsl.ui.view.details;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Run;
import org.uctp.dsl.ui.runs.Saving;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Background;

/** A problem's runs, newest first, to go back to or to compare with. */
final class RunList {
    private final Composite control;
    private final RowTree tree;
    private final Button goBack;
    private final Button compare;
    private final Runnable compared;
    private History history;
    private List<Row> rows = List.of();

    /** Creates the list, which calls back once a comparison is ready. */
    RunList(Composite parent, Runnable compared) {
        this.compared = compared;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        tree = new RowTree(control, "Runs", new RowTree.Columns(36, 160, 56), Row.of("none", "None yet", "", ""));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.control());
        Composite buttons = new Composite(control, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(4, 4).applyTo(buttons);
        goBack = button(buttons, "Show This Run", "Go back to the selected run", this::goBack);
        compare =
                button(buttons, "Compare", "List how the timetable shown differs from the selected run", this::compare);
        tree.onSelect(row -> enableButtons());
        tree.onOpen(row -> other().ifPresent(this::goBack));
    }

    private Button button(Composite parent, String text, String tip, Consumer<Run> action) {
        return WidgetFactory.button(SWT.PUSH)
                .text(text)
                .tooltip(tip)
                .onSelect(event -> other().ifPresent(action))
                .create(parent);
    }

    Control control() {
        return control;
    }

    void show(History next) {
        history = next;
        List<Row> listed = new ArrayList<>();
        history.runs().forEach(run -> listed.add(0, row(run)));
        if (!listed.equals(rows)) {
            rows = listed;
            tree.setRows(rows);
        }
        enableButtons();
    }

    private Row row(Run run) {
        List<String> facts = new ArrayList<>();
        if (history.isSaved(run)) {
            facts.add("saved");
        }
        if (!run.draft().score().sound()) {
            facts.add(run.draft().score().complete() ? "breaks hard rules" : "incomplete");
        }
        run.search().ifPresent(search -> facts.add(search.describe()));
        String name = (history.shows(run) ? "● " : "") + run.name();
        return Row.of(
                run.name(),
                name,
                String.join(" · ", facts),
                Words.number(run.draft().score().penalty()));
    }

    /** The selected run, unless it is the one shown. */
    private Optional<Run> other() {
        return tree.selected()
                .flatMap(row -> history.runs().stream()
                        .filter(run -> run.name().equals(row.key()))
                        .findFirst())
                .filter(run -> history.solving().isEmpty() && !history.shows(run));
    }

    private void enableButtons() {
        goBack.setEnabled(other().isPresent());
        compare.setEnabled(other().isPresent());
    }

    private void goBack(Run run) {
        if (Saving.mayReplace(history)) {
            history.show(run);
        }
    }

    private void compare(Run other) {
        History owner = history;
        Run shown = owner.shown().orElseThrow();
        Background.compute("Comparing runs", () -> shown.comparedWith(other), run -> {
            if (owner.shows(shown) && !control.isDisposed()) {
                owner.restate(run);
                compared.run();
            }
        });
    }
}
