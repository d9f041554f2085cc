package org.uctp.dsl.ui.view.grid;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;

/** The part of the grid that is scrolled into view. */
final class Viewport {
    private static final int STEP = 24;

    private final Canvas canvas;
    private final ScrollBar across;
    private final ScrollBar down;

    Viewport(Canvas canvas) {
        this.canvas = canvas;
        // Bars that fade away would hide that there is more of the week.
        canvas.setScrollbarsMode(SWT.NONE);
        across = canvas.getHorizontalBar();
        down = canvas.getVerticalBar();
        across.addListener(SWT.Selection, event -> canvas.redraw());
        down.addListener(SWT.Selection, event -> canvas.redraw());
    }

    Rectangle visible() {
        Rectangle area = canvas.getClientArea();
        return new Rectangle(across.getSelection(), down.getSelection(), area.width, area.height);
    }

    /** The point of the grid that lies under a point of the canvas. */
    Point toGrid(int x, int y) {
        return new Point(x + across.getSelection(), y + down.getSelection());
    }

    /** Where a part of the grid is on the screen. */
    Rectangle toDisplay(Rectangle bounds) {
        Point corner = canvas.toDisplay(bounds.x - across.getSelection(), bounds.y - down.getSelection());
        return new Rectangle(corner.x, corner.y, bounds.width, bounds.height);
    }

    void setContent(Point size, Point space) {
        fit(across, size.x, space.x);
        fit(down, size.y, space.y);
    }

    private static void fit(ScrollBar bar, int content, int space) {
        int thumb = Math.max(1, space);
        int selection = Math.max(0, Math.min(bar.getSelection(), content - thumb));
        bar.setValues(selection, 0, Math.max(content, thumb), thumb, STEP, thumb);
        if (bar.getVisible() != content > space) {
            bar.setVisible(content > space);
        }
    }

    /** Scrolls as little as brings a part of the grid out from under the edges, and the labels along them. */
    void reveal(Rectangle bounds, int left, int top) {
        Rectangle visible = visible();
        across.setSelection(Math.min(bounds.x - left, Math.max(visible.x, bounds.x + bounds.width - visible.width)));
        down.setSelection(Math.min(bounds.y - top, Math.max(visible.y, bounds.y + bounds.height - visible.height)));
        canvas.redraw();
    }
}
