package org.uctp.dsl.ui.style;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What the controls of the view and the dialogs have in common. */
public final class Controls {
    private Controls() {}

    /** A canvas that is painted smoothly, in the colours of the current theme. */
    public static Canvas canvas(Composite parent, int style, BiConsumer<GC, Palette> painter) {
        Canvas canvas = new Canvas(parent, style | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.addPaintListener(event -> {
            Palette palette = Palette.of(canvas);
            event.gc.setBackground(palette.paper());
            event.gc.fillRectangle(canvas.getClientArea());
            event.gc.setAntialias(SWT.ON);
            painter.accept(event.gc, palette);
        });
        return canvas;
    }

    /** Gives a control the name that a screen reader speaks. */
    public static void name(Control control, Supplier<String> name) {
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> {
            if (event.childID < 0) {
                event.result = name.get();
            }
        }));
    }

    /** Shows a control of a grid layout, or hides it, so that the next layout gives its space to the others. */
    public static void include(Control control, boolean included) {
        ((GridData) control.getLayoutData()).exclude = !included;
        control.setVisible(included);
    }
}
