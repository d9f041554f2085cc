package org.uctp.dsl.ui.view.grid;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.uctp.dsl.ui.style.Typeface;

/** The grid's fonts: for the days, for the names of courses, and for the rest. */
record GridFonts(Typeface heading, Typeface name, Typeface detail) {
    private static final double SMALL = 0.84;

    static GridFonts of(Control owner) {
        return new GridFonts(
                new Typeface(owner, 0.92, SWT.BOLD),
                new Typeface(owner, SMALL, SWT.BOLD),
                new Typeface(owner, SMALL, SWT.NORMAL));
    }
}
