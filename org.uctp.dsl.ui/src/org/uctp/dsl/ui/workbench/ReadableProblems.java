package org.uctp.dsl.ui.workbench;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.uctp.dsl.ui.workspace.Background;

/** Left alone, the Problems view hides new messages in a closed group, and gives them less than half its width. */
final class ReadableProblems {
    /** Of the description, file, folder, line and type, in that order. */
    private static final List<Double> COLUMN_SHARES = List.of(0.76, 0.14, 0.0, 0.09, 0.0);

    private final TreeViewer viewer;
    private List<String> groups = List.of();
    private int width;

    private ReadableProblems(TreeViewer viewer) {
        this.viewer = viewer;
    }

    static void install(IWorkbenchPage page) {
        adopt(page.findView(IPageLayout.ID_PROBLEM_VIEW));
        page.addPartListener(new IPartListener2() {
            @Override
            public void partOpened(IWorkbenchPartReference reference) {
                adopt(reference.getPart(false));
            }
        });
    }

    private static void adopt(IWorkbenchPart part) {
        if (part instanceof IViewPart view
                && IPageLayout.ID_PROBLEM_VIEW.equals(view.getSite().getId())
                && view.getSite().getSelectionProvider() instanceof TreeViewer viewer) {
            ReadableProblems problems = new ReadableProblems(viewer);
            // The view announces no change of its rows, but it paints after each.
            viewer.getTree().addListener(SWT.Paint, event -> Background.inUi(problems::tidy));
            problems.tidy();
        }
    }

    private void tidy() {
        Tree tree = viewer.getTree();
        if (tree.isDisposed()) {
            return;
        }
        List<String> shown =
                Arrays.stream(tree.getItems()).map(TreeItem::getText).toList();
        if (!shown.equals(groups)) {
            groups = shown;
            viewer.expandToLevel(2);
        }
        TreeColumn[] columns = tree.getColumns();
        if (tree.getSize().x != width && columns.length == COLUMN_SHARES.size()) {
            width = tree.getSize().x;
            for (int i = 0; i < columns.length; i++) {
                columns[i].setWidth((int) (width * COLUMN_SHARES.get(i)));
            }
        }
    }
}
