package org.uctp.dsl.ui.view.grid;

import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.uctp.dsl.ui.style.Glyph;
import org.uctp.dsl.ui.style.Palette;
import org.uctp.dsl.ui.style.Typeface;
import org.uctp.dsl.ui.style.Words;
import org.uctp.solver.diagnosis.Opening;
import org.uctp.solver.model.Week;

/** Paints the part of the grid that is scrolled into view. The days and periods stay at its edges. */
record WeekPainter(GC gc, Palette palette, GridFonts fonts, GridState state, WeekLayout layout, Rectangle visible) {
    private static final int HATCH = 9;
    private static final int VEIL = 240;
    private static final int SIGN = 11;

    void paint() {
        Transform scrolled = new Transform(gc.getDevice());
        scrolled.translate(-visible.x, -visible.y);
        gc.setTransform(scrolled);
        CardPainter cards = new CardPainter(
                gc, palette, fonts, state, visible.y + layout.metrics().header());
        paintSlots();
        List<Card> inSight = layout.cards().stream()
                .filter(card -> card.bounds().intersects(visible))
                .toList();
        inSight.forEach(cards::paint);
        inSight.forEach(cards::paintCorner);
        layout.overflows().forEach(cards::paint);
        state.move.ifPresentOrElse(move -> paintMove(move, cards), () -> paintFrames(cards));
        paintPeriods();
        paintDays();
        gc.setTransform(null);
        scrolled.dispose();
    }

    private Week week() {
        return state.sheet.week();
    }

    private void paintSlots() {
        Set<Integer> unavailable = state.subject().unavailable(state.sheet.problem());
        Set<Integer> avoided = state.subject().avoided(state.sheet.problem());
        for (int slot : layout.slots()) {
            Rectangle box = layout.slotBounds(slot);
            if (unavailable.contains(slot)) {
                hatch(box);
                fonts.detail().draw(gc, "unavailable", palette.faint(), box, SWT.CENTER);
            } else if (avoided.contains(slot)) {
                fill(box, palette.faded(Palette.AMBER, 0.1));
                fonts.detail().draw(gc, "avoided", palette.warning(), box, SWT.CENTER);
            }
            gc.setForeground(palette.line());
            gc.drawRectangle(box);
        }
        for (int period : week().breaks()) {
            Rectangle above = layout.periodBounds(period);
            Rectangle band = new Rectangle(
                    visible.x,
                    above.y + above.height + 1,
                    visible.width,
                    layout.metrics().breakHeight() - 1);
            fill(band, palette.panel());
            band.x += layout.metrics().gutter();
            band.width -= layout.metrics().gutter();
            fonts.detail().draw(gc, "break", palette.faint(), band, SWT.CENTER);
        }
    }

    private void paintFrames(CardPainter cards) {
        for (int slot : layout.slots()) {
            if (state.spotlight.slots().contains(slot)) {
                gc.setLineStyle(SWT.LINE_DASH);
                cards.outline(inside(layout.slotBounds(slot)), palette.warning(), 2);
                gc.setLineStyle(SWT.LINE_SOLID);
            }
        }
    }

    private void paintMove(Move move, CardPainter cards) {
        move.openings.forEach(opening -> paintOpening(opening, move));
        move.target.ifPresent(slot -> {
            Rectangle box = layout.slotBounds(slot);
            week().span(slot, move.meeting.length()).forEach(covered -> box.add(layout.slotBounds(covered)));
            boolean refused = move.opening()
                    .filter(opening -> opening.placement().isEmpty())
                    .isPresent();
            Color color = refused ? palette.bad() : palette.accent();
            cards.outline(inside(box), color, 2);
            String name = move.meeting.course().name();
            int width = Math.min(box.width - 2, fonts.name().width(gc, name) + CardPainter.MARGINS);
            Rectangle tag =
                    new Rectangle(box.x + 1, box.y + 1, width, fonts.name().height() + 1);
            if (layout.slotBounds(slot).height >= 3 * tag.height) {
                gc.setBackground(color);
                gc.fillRoundRectangle(tag.x, tag.y, tag.width, tag.height, CardPainter.CORNER, CardPainter.CORNER);
                fonts.name().draw(gc, name, palette.paper(), tag, SWT.CENTER);
            }
        });
    }

    /** A tick and the change in penalty, or a cross and a word for the first obstacle. */
    private void paintOpening(Opening opening, Move move) {
        Rectangle box = inside(layout.slotBounds(opening.slot()));
        boolean possible = opening.placement().isPresent();
        Color color = !possible ? palette.faint() : opening.penaltyChange() > 0 ? palette.warning() : palette.good();
        gc.setAlpha(VEIL);
        fill(
                box,
                possible ? palette.tint(opening.penaltyChange() > 0 ? Palette.AMBER : Palette.GREEN) : palette.panel());
        gc.setAlpha(255);
        String text;
        if (!possible) {
            text = opening.obstacles().get(0).rule().label();
        } else if (opening.placement().equals(state.sheet.timetable().placement(move.meeting))) {
            text = "now";
        } else {
            text = Words.signed(opening.penaltyChange());
        }
        Typeface face = possible ? fonts.heading() : fonts.detail();
        int space = box.width - SIGN - 6;
        int x = box.x + 1 + (space - face.width(gc, face.fit(gc, text, space))) / 2;
        (possible ? Glyph.TICK : Glyph.CROSS).draw(gc, color, x, box.y + (box.height - SIGN) / 2, SIGN);
        face.draw(gc, text, color, new Rectangle(x + SIGN + 4, box.y, space, box.height), SWT.LEFT);
    }

    private void paintPeriods() {
        int gutter = layout.metrics().gutter();
        fill(new Rectangle(visible.x, visible.y, gutter, visible.height), palette.panel());
        for (int period = 0; period < week().periods(); period++) {
            Rectangle row = layout.periodBounds(period);
            int height = layout.metrics().cardHeight() + 2 * Metrics.PADDING;
            int top = Math.min(Math.max(row.y, visible.y + layout.metrics().header()), row.y + row.height - height);
            Rectangle label = new Rectangle(visible.x, top, gutter, height);
            fonts.detail().draw(gc, week().periodName(period), palette.faint(), label, SWT.CENTER);
            gc.setForeground(palette.line());
            gc.drawLine(visible.x, row.y, visible.x + gutter, row.y);
        }
        gc.drawLine(visible.x + gutter, visible.y, visible.x + gutter, visible.y + visible.height);
    }

    private void paintDays() {
        int height = layout.metrics().header();
        fill(new Rectangle(visible.x, visible.y, visible.width, height), palette.panel());
        for (int day : layout.days()) {
            Rectangle column = layout.dayBounds(day);
            Rectangle box = new Rectangle(column.x, visible.y, column.width, height).intersection(visible);
            fonts.heading().draw(gc, week().days().get(day), palette.text(), box, SWT.CENTER);
            if (state.onlyDay.isPresent()) {
                box.x += 2 * Metrics.PADDING;
                box.width /= 3;
                fonts.detail().draw(gc, "‹ Whole week", palette.accent(), box, SWT.LEFT);
            }
        }
        fill(new Rectangle(visible.x, visible.y, layout.metrics().gutter(), height), palette.panel());
        gc.setForeground(palette.line());
        gc.drawLine(visible.x, visible.y, visible.x + visible.width, visible.y);
        gc.drawLine(visible.x, visible.y + height, visible.x + visible.width, visible.y + height);
    }

    private void hatch(Rectangle box) {
        fill(box, palette.panel());
        gc.setForeground(palette.line());
        for (int offset = HATCH - Math.floorMod(box.x + box.y, HATCH);
                offset < box.width + box.height;
                offset += HATCH) {
            int across = Math.min(offset, box.width);
            int down = Math.min(offset, box.height);
            gc.drawLine(box.x + across, box.y + offset - across, box.x + offset - down, box.y + down);
        }
    }

    private void fill(Rectangle box, Color color) {
        gc.setBackground(color);
        gc.fillRectangle(box);
    }

    private static Rectangle inside(Rectangle box) {
        return new Rectangle(box.x + 1, box.y + 1, box.width - 1, box.height - 1);
    }
}
