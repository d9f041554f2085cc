package org.uctp.dsl.ui.view.grid;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Palette;
import org.uctp.dsl.ui.style.Words;

/** Two lines below the grid: what is selected or what a drop would do, and what the keys do next. */
final class Caption {
    private static final int MARGIN = 8;

    private final Canvas canvas;
    private final GridState state;
    private final GridFonts fonts;

    Caption(Composite parent, GridState state, GridFonts fonts) {
        this.state = state;
        this.fonts = fonts;
        canvas = Controls.canvas(parent, SWT.NO_FOCUS, this::paint);
        GridDataFactory.fillDefaults()
                .hint(SWT.DEFAULT, 2 * fonts.detail().height() + MARGIN + 2)
                .applyTo(canvas);
        Controls.name(canvas, () -> state.sheet == null ? "" : text() + ". " + help());
    }

    void refresh() {
        canvas.setToolTipText(Words.literal(state.caption()));
        canvas.redraw();
    }

    private void paint(GC gc, Palette palette) {
        Rectangle area = canvas.getClientArea();
        gc.setBackground(palette.panel());
        gc.fillRectangle(area);
        gc.setForeground(palette.line());
        gc.drawLine(0, 0, area.width, 0);
        if (state.sheet == null) {
            return;
        }
        boolean refused = state.refusal.isPresent()
                || state.move
                        .flatMap(Move::opening)
                        .filter(opening -> opening.placement().isEmpty())
                        .isPresent();
        Color color = refused ? palette.bad() : palette.text();
        Rectangle box = new Rectangle(MARGIN, MARGIN / 2 + 1, area.width - 2 * MARGIN, 0);
        if (fonts.detail().wrap(gc, text(), color, box, 2) < 2) {
            fonts.detail()
                    .draw(
                            gc,
                            help(),
                            palette.faint(),
                            box.x,
                            box.y + fonts.detail().height(),
                            box.width);
        }
    }

    private String text() {
        if (!state.caption().isEmpty()) {
            return state.caption();
        }
        int count = state.subject().meetings(state.sheet).size();
        String whose = state.subject().equals(Subject.EVERYTHING)
                ? "the week"
                : "the week of " + state.subject().label();
        return Words.count(count, "meeting") + " in " + whose;
    }

    private String help() {
        if (state.actions.isEmpty()) {
            return "This is the best timetable so far. It can be adjusted once the search ends.";
        }
        if (state.move.isPresent()) {
            return "Point at a slot or use the arrow keys · Click or Enter puts it there · Esc puts it back";
        }
        if (state.selected.isPresent()) {
            return "Drag or Space moves it · P pins it · Double-click or Enter goes to the course · Right-click for more";
        }
        return "Select a meeting with a click or the arrow keys · Click a day to see it alone";
    }
}
