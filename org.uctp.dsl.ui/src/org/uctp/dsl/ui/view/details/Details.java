package org.uctp.dsl.ui.view.details;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.uctp.dsl.ui.runs.Comparison;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Run;
import org.uctp.dsl.ui.runs.Solving;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.view.details.RowTree.Columns;
import org.uctp.dsl.ui.view.grid.Spotlight;
import org.uctp.dsl.ui.view.grid.Subject;
import org.uctp.dsl.ui.view.grid.WeekGrid;

/** The lists and the chart beside the grid. Selecting a row shows it in the grid. */
public final class Details {
    private static final String PADDING = "  ";
    private static final int WIDE = 1000;
    private static final double LEAST_DONE = 0.02;

    private final WeekGrid grid;
    private final SashForm control;
    private final CTabFolder folder;
    private final RowTree penalty;
    private final RowTree mend;
    private final RowTree changes;
    private final RunList runs;
    private final Chart chart;

    /** The lists, in the order of their tabs. */
    public enum Tab {
        /** The penalty by rule, sufferer and time. */
        PENALTY("Penalty"),
        /** What is unplaced, broken or no longer fits. */
        MEND("To Mend"),
        /** The differences from another run. */
        CHANGES("Changes"),
        /** The earlier runs. */
        RUNS("Runs");

        private final String title;

        Tab(String title) {
            this.title = title;
        }
    }

    /** Creates the lists and the chart. */
    public Details(Composite parent, WeekGrid grid) {
        this.grid = grid;
        control = new SashForm(parent, SWT.HORIZONTAL);
        folder = new CTabFolder(control, SWT.FLAT);
        Controls.name(folder, () -> "Details of the timetable");
        penalty = list(
                Tab.PENALTY, new Columns(38, 160, 56), Row.of("none", "No penalty", "No soft rule is in force", ""));
        mend = list(
                Tab.MEND,
                new Columns(28, 160, 0),
                Row.of("none", "Nothing to mend", "Unplaced meetings and broken rules appear here", ""));
        changes = list(
                Tab.CHANGES,
                new Columns(28, 160, 56),
                Row.of("none", "No comparison", "Re-solve, move a meeting, or compare two runs", ""));
        runs = new RunList(folder, () -> select(Tab.CHANGES));
        addTab(Tab.RUNS, runs.control());
        chart = new Chart(control);
        control.setWeights(62, 38);
        control.addListener(SWT.Resize, event -> arrange());
        folder.addListener(SWT.Selection, event -> arrange());
        select(Tab.PENALTY);
    }

    private RowTree list(Tab tab, Columns columns, Row whenEmpty) {
        RowTree tree = new RowTree(folder, tab.title, columns, whenEmpty);
        tree.onSelect(this::pointOut);
        tree.onOpen(row -> {
            if (row.unplaced().isPresent()) {
                pointOut(row);
                grid.canvas().setFocus();
            } else {
                tree.toggle(row);
            }
        });
        addTab(tab, tree.control());
        return tree;
    }

    private void addTab(Tab tab, Control content) {
        CTabItem item = new CTabItem(folder, SWT.NONE);

        item.setControl(content);
        count(tab, 0);
    }

    private void pointOut(Row row) {
        row.spotlight().ifPresent(grid::show);
        grid.remark(row.sentence());
        row.unplaced().ifPresent(unplaced -> {
            grid.show(Spotlight.on(Subject.EVERYTHING));
            grid.pickUp(unplaced.meeting());
            grid.hold(unplaced.slot());
        });
    }

    /** The chart goes beside the lists or below them, and gives way to those whose rows are long. */
    private void arrange() {
        Point size = control.getSize();
        boolean beside = size.x > size.y;
        Tab tab = Tab.values()[folder.getSelectionIndex()];
        control.setOrientation(beside ? SWT.HORIZONTAL : SWT.VERTICAL);
        control.setMaximizedControl(
                chart.isEmpty() || (beside && (tab == Tab.MEND || (tab == Tab.CHANGES && size.x < WIDE)))
                        ? folder
                        : null);
    }

    /** The lists and the chart. */
    public Control control() {
        return control;
    }

    /** Brings a list to the front, unless the user is going through the runs. */
    public void suggest(Tab tab) {
        if (folder.getSelectionIndex() != Tab.RUNS.ordinal()) {
            select(tab);
        }
    }

    private void select(Tab tab) {
        folder.setSelection(tab.ordinal());
        arrange();
    }

    /** Shows what is said of a timetable. */
    public void show(Report report) {
        penalty.setRows(report.penalty);
        mend.setRows(report.mend);
        changes.setRows(report.changes);
        count(Tab.MEND, report.mend.size());
        count(Tab.CHANGES, report.changes.size() - 1);
    }

    /** Shows a problem's runs, and how its search converges. */
    public void show(History history) {
        runs.show(history);
        count(Tab.RUNS, history.runs().size());
        if (history.solving().isPresent()) {
            Solving solving = history.solving().get();
            chart.show(
                    solving.trace(),
                    solving.trace().seconds() / Math.max(LEAST_DONE, solving.done()),
                    Optional.empty());
        } else {
            Run run = history.shown().orElseThrow();
            chart.show(run.trace(), run.trace().seconds(), run.comparison().map(Comparison::other));
        }
        arrange();
    }

    private void count(Tab tab, int count) {
        folder.getItem(tab.ordinal())
                .setText(PADDING + tab.title + (count > 0 ? " (" + Words.number(count) + ")" : "") + PADDING);
    }
}
