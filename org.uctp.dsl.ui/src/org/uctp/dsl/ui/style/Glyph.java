package org.uctp.dsl.ui.style;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;

/** The signs that say by shape what colour also says. They are drawn, so they need no particular font. */
public enum Glyph {
    /** Complete, or possible. */
    TICK("1,5.5 4,8.5 9,2"),
    /** Impossible. */
    CROSS("2,2 8,8;8,2 2,8"),
    /** Something needs mending. */
    ALERT("5,1 5,5.8;5,8.8 5,9"),
    /** Under way. */
    WORKING("1,5 1.1,5;5,5 5.1,5;9,5 9.1,5"),
    /** Pinned. */
    PIN("3,1 7,1;3.8,1 3.8,4 2,6 8,6 6.2,4 6.2,1;5,1 5,9.8"),
    /** Differs from the run compared with. */
    MOVED("1,5 9,5;6,2 9,5 6,8");

    private static final float GRID = 10;

    /** Strokes through points on a square of {@link #GRID} units. */
    private final String strokes;

    Glyph(String strokes) {
        this.strokes = strokes;
    }

    /** Draws the sign in a square. */
    public void draw(GC gc, Color color, int x, int y, int size) {
        Path path = new Path(gc.getDevice());
        for (String stroke : strokes.split(";", -1)) {
            boolean first = true;
            for (String point : stroke.split(" ", -1)) {
                int comma = point.indexOf(',');
                float px = x + Float.parseFloat(point.substring(0, comma)) * size / GRID;
                float py = y + Float.parseFloat(point.substring(comma + 1)) * size / GRID;
                if (first) {
                    path.moveTo(px, py);
                } else {
                    path.lineTo(px, py);
                }
                first = false;
            }
        }
        gc.setForeground(color);
        gc.setLineWidth(Math.max(1, Math.round(size / 7f)));
        gc.setLineCap(SWT.CAP_ROUND);
        gc.setLineJoin(SWT.JOIN_ROUND);
        gc.drawPath(path);
        gc.setLineWidth(0);
        gc.setLineCap(SWT.CAP_FLAT);
        path.dispose();
    }

    /** Draws the sign cut out of a disc. */
    public void badge(GC gc, Palette palette, Color color, int x, int y, int size) {
        gc.setBackground(color);
        gc.fillOval(x, y, size, size);
        int inset = size / 4;
        draw(gc, palette.paper(), x + inset, y + inset, size - 2 * inset);
    }
}
