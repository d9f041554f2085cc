package org.uctp.dsl.ui.view.details;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Palette;
import org.uctp.dsl.ui.style.Typeface;
import org.uctp.dsl.ui.style.Words;

/** A list of rows that unfold. A long one is shown a page at a time, so 20,000 students do not hold up the UI. */
final class RowTree implements ITreeContentProvider, IElementComparer {
    private static final int DETAIL = 1;
    private static final int PAGE = 40;
    private static final int TIP_SHIFT = 18;
    private static final int TIP_DELAY_MILLIS = 500;

    private final Composite control;
    private final TreeViewer viewer;
    private final TreeColumnLayout layout = new TreeColumnLayout();
    private final Row whenEmpty;
    private List<Row> rows = List.of();

    /** The first column's share of the width in percent, its least width, and the width of the numbers. */
    record Columns(int share, int least, int number) {}

    /**
     * Creates the list.
     *
     * @param name what a screen reader calls it
     * @param whenEmpty what it says while it has no rows
     */
    RowTree(Composite parent, String name, Columns columns, Row whenEmpty) {
        this.whenEmpty = whenEmpty;
        control = new Composite(parent, SWT.NONE);
        control.setLayout(layout);
        viewer = new TreeViewer(control, SWT.SINGLE | SWT.FULL_SELECTION);
        viewer.setUseHashlookup(true);
        viewer.setComparer(this);
        viewer.setDisplayIncrementally(PAGE);
        viewer.setContentProvider(this);
        addColumn(Row::what, SWT.LEFT, new ColumnWeightData(columns.share(), columns.least()));
        addColumn(Row::detail, SWT.LEFT, new ColumnWeightData(100 - columns.share(), 40));
        addColumn(Row::number, SWT.RIGHT, new ColumnWeightData(0, columns.number()));
        addColumn(row -> "", SWT.LEFT, new ColumnWeightData(0, 10)); // Keeps the scroll bar off the numbers.
        ColumnViewerToolTipSupport.enableFor(viewer);
        shortenDetails(viewer.getTree());
        viewer.setInput(this);
        Controls.name(viewer.getTree(), () -> name);
    }

    private void addColumn(Function<Row, String> text, int alignment, ColumnWeightData width) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, alignment);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object element) {
                return Words.oneLine(text.apply((Row) element));
            }

            @Override
            public Point getToolTipShift(Object element) {
                return new Point(TIP_SHIFT, TIP_SHIFT);
            }

            @Override
            public int getToolTipDisplayDelayTime(Object element) {
                return TIP_DELAY_MILLIS;
            }

            @Override
            public String getToolTipText(Object element) {
                return element instanceof Row row ? Words.literal(Words.wrapped(row.sentence())) : null;
            }
        });
        layout.setColumnData(column.getColumn(), width);
    }

    /** Not every platform ends a text that is too long for its column in an ellipsis. */
    private static void shortenDetails(Tree tree) {
        Typeface face = new Typeface(tree, 0.92, SWT.NORMAL);
        tree.addListener(SWT.EraseItem, event -> event.detail &= event.index == DETAIL ? ~SWT.FOREGROUND : ~0);
        tree.addListener(SWT.PaintItem, event -> {
            if (event.index == DETAIL) {
                TreeItem item = (TreeItem) event.item;
                boolean selected = (event.detail & SWT.SELECTED) != 0;
                Color color =
                        selected ? event.gc.getForeground() : Palette.of(tree).faint();
                int width = tree.getColumn(DETAIL).getWidth() - 4;
                face.draw(
                        event.gc,
                        item.getText(DETAIL),
                        color,
                        new Rectangle(event.x + 2, event.y, width, event.height),
                        SWT.LEFT);
            }
        });
    }

    Control control() {
        return control;
    }

    void setFocus() {
        viewer.getTree().setFocus();
    }

    void setRows(List<Row> next) {
        rows = next;
        viewer.refresh();
    }

    Optional<Row> selected() {
        return viewer.getStructuredSelection().getFirstElement() instanceof Row row
                ? Optional.of(row)
                : Optional.empty();
    }

    /** Calls the listener when the user selects a row. */
    void onSelect(Consumer<Row> listener) {
        viewer.getTree().addListener(SWT.Selection, event -> selected().ifPresent(listener));
    }

    /** Calls the listener on a double-click or Enter. */
    void onOpen(Consumer<Row> listener) {
        viewer.addDoubleClickListener(event -> selected().ifPresent(listener));
    }

    void toggle(Row row) {
        viewer.setExpandedState(row, !viewer.getExpandedState(row));
    }

    @Override
    public Object[] getElements(Object input) {
        return rows.isEmpty() ? new Object[] {whenEmpty} : rows.toArray();
    }

    @Override
    public Object[] getChildren(Object element) {
        return element instanceof Row row ? row.children().toArray() : new Object[0];
    }

    @Override
    public Object getParent(Object element) {
        return null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return element instanceof Row row && !row.children().isEmpty();
    }

    @Override
    public boolean equals(Object a, Object b) {
        return (a instanceof Row first && b instanceof Row second) ? first.key().equals(second.key()) : a == b;
    }

    @Override
    public int hashCode(Object element) {
        return element instanceof Row row ? row.key().hashCode() : System.identityHashCode(element);
    }
}
