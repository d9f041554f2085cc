package org.uctp.dsl.ui.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.uctp.dsl.assist.Outline;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.ui.workspace.Background;

/**
 * The declarations by kind. A row stands for a position in its section, so the tree keeps its shape while the text is
 * edited, and a long section is cut into pages, so no step ever fills thousands of rows.
 */
final class OutlinePage extends ContentOutlinePage implements ITreeContentProvider {
    private static final int PAGE = 200;
    private static final int MOST_OPEN_AT_FIRST = 25;

    private final ITextEditor editor;
    private final Map<Outline.Kind, List<Outline.Entry>> sections = new EnumMap<>(Outline.Kind.class);
    private final Consumer<Document> parsed = this::update;
    private Composite frame;
    private Optional<LiveText> text = Optional.empty();
    private boolean refreshing;

    private record Page(Outline.Kind kind, int first) {}

    private record Row(Outline.Kind kind, int index) {}

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        frame = new Composite(parent, SWT.NONE);
        frame.setLayout(new FillLayout());
        Background.inUi(this::createTree); // Opening the editor is enough for one turn of the UI thread.
    }

    @Override
    public Control getControl() {
        return frame;
    }

    @Override
    public void setFocus() {
        frame.setFocus();
    }

    private void createTree() {
        if (frame.isDisposed()) {
            return;
        }
        super.createControl(frame);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(this);
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                StyledString label = label(cell.getElement());
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
            }
        });
        tree.addDoubleClickListener(event -> open(tree.getStructuredSelection().getFirstElement()));
        tree.setInput(sections);
        frame.layout();
        text = LiveText.of(editor);
        text.ifPresent(live -> live.parsed().addListener(parsed));
    }

    @Override
    public void dispose() {
        text.ifPresent(live -> live.parsed().removeListener(parsed));
        super.dispose();
    }

    private void update(Document document) {
        text.orElseThrow().parsed().derive(same -> Outline.of(document.syntax()), found -> {
            if (!getControl().isDisposed()) {
                show(found);
            }
        });
    }

    private void show(List<Outline.Section> found) {
        boolean first = sections.isEmpty();
        sections.clear();
        found.forEach(section -> sections.put(section.kind(), section.entries()));
        refreshing = true;
        getTreeViewer().refresh();
        if (first && sections.values().stream().mapToInt(List::size).sum() <= MOST_OPEN_AT_FIRST) {
            getTreeViewer().expandAll();
        }
        refreshing = false;
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!refreshing && event.getStructuredSelection().getFirstElement() instanceof Row row) {
            Outline.Entry entry = entry(row.kind(), row.index());
            editor.selectAndReveal(entry.span().offset(), entry.span().length());
        }
    }

    private void open(Object element) {
        if (element instanceof Row) {
            editor.getSite().getPage().activate(editor);
        } else if (element != null) {
            getTreeViewer().setExpandedState(element, !getTreeViewer().getExpandedState(element));
        }
    }

    private StyledString label(Object element) {
        if (element instanceof Row row) {
            Outline.Entry entry = entry(row.kind(), row.index());
            return Labels.of(entry.name(), entry.detail());
        }
        if (element instanceof Page page) {
            return Labels.of(
                    entry(page.kind(), page.first()).name() + " … "
                            + entry(page.kind(), end(page) - 1).name(),
                    "");
        }
        Outline.Kind kind = (Outline.Kind) element;
        return Labels.of(kind.heading(), kind == Outline.Kind.WEEK ? "" : Integer.toString(size(kind)));
    }

    private Outline.Entry entry(Outline.Kind kind, int index) {
        return sections.get(kind).get(index);
    }

    private int size(Outline.Kind kind) {
        return sections.getOrDefault(kind, List.of()).size();
    }

    private int end(Page page) {
        return Math.min(page.first() + PAGE, size(page.kind()));
    }

    @Override
    public Object[] getElements(Object input) {
        return sections.keySet().toArray();
    }

    @Override
    public Object[] getChildren(Object element) {
        if (element instanceof Outline.Kind kind) {
            return size(kind) <= PAGE
                    ? getChildren(new Page(kind, 0))
                    : IntStream.iterate(0, first -> first < size(kind), first -> first + PAGE)
                            .mapToObj(first -> new Page(kind, first))
                            .toArray();
        }
        return element instanceof Page page
                ? IntStream.range(page.first(), end(page))
                        .mapToObj(index -> new Row(page.kind(), index))
                        .toArray()
                : new Object[0];
    }

    @Override
    public Object getParent(Object element) {
        return null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return !(element instanceof Row);
    }
}
