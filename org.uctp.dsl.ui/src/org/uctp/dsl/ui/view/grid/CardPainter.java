package org.uctp.dsl.ui.view.grid;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.uctp.dsl.ui.style.Glyph;
import org.uctp.dsl.ui.style.Palette;
import org.uctp.solver.model.Meeting;

/** Paints meetings, each with as much as its card has space for: the name, then the room, the title, the lecturers.
 *
 * @param top where the part of the grid that is in sight begins
 */
record CardPainter(GC gc, Palette palette, GridFonts fonts, GridState state, int top) {
    static final int CORNER = 6;
    /** The width of a card that its name cannot use. */
    static final int MARGINS = 7;

    private static final int STRIPE = 3;
    private static final int INDENT = 5;
    private static final int SPACIOUS = 200;
    private static final int SIGN = 10;
    private static final double DIMMED = 0.4;

    void paint(Card card) {
        Meeting meeting = card.meeting();
        Rectangle box = card.bounds();
        boolean dimmed = isDimmed(meeting);
        boolean broken = state.sheet.isBroken(meeting);
        Color hue = ink(broken ? palette.bad() : Palette.hue(state.sheet.hue(meeting)), dimmed);

        gc.setBackground(palette.tint(hue));
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, CORNER, CORNER);
        gc.setBackground(hue);
        if (isTurned(box)) {
            gc.fillRoundRectangle(box.x, box.y, box.width, STRIPE, STRIPE, STRIPE);
            paintTurned(meeting, inSight(box), dimmed);
        } else {
            gc.fillRoundRectangle(box.x, box.y, STRIPE, box.height, STRIPE, STRIPE);
            paintWords(meeting, inSight(box), dimmed);
        }
        if (state.isSelected(meeting)) {
            outline(box, palette.accent(), 2);
        } else if (broken || state.spotlight.meetings().contains(meeting)) {
            outline(box, hue, 1);
        }
    }

    /** Marks that would cut a name short sit on the card's corner instead, so they are painted after all cards. */
    void paintCorner(Card card) {
        Meeting meeting = card.meeting();
        Rectangle box = card.bounds();
        if (!hasSpaceForSigns(meeting, (isTurned(box) ? box.height : box.width) - MARGINS)) {
            int x = box.x + box.width + 5;
            for (Glyph sign : signs(meeting)) {
                x -= SIGN + 1;
                gc.setBackground(palette.paper());
                gc.fillOval(x - 1, box.y - 6, SIGN + 2, SIGN + 2);
                paintSign(sign, x, box.y - 5, isDimmed(meeting));
            }
        }
    }

    /** A tall card's words stay in sight while it scrolls under the days' names. */
    private Rectangle inSight(Rectangle box) {
        int hidden =
                Math.max(0, Math.min(top - box.y, box.height - 4 * fonts.name().height()));
        return new Rectangle(box.x, box.y + hidden, box.width, box.height - hidden);
    }

    private boolean isTurned(Rectangle box) {
        return box.width < 2 * fonts.name().height() && box.height > box.width;
    }

    private boolean isDimmed(Meeting meeting) {
        return state.spotlight.isOn() && !state.isFavoured(meeting);
    }

    /** A narrow lane reads downwards. */
    private void paintTurned(Meeting meeting, Rectangle box, boolean dimmed) {
        Transform upright = new Transform(gc.getDevice());
        Transform turned = new Transform(gc.getDevice());
        gc.getTransform(upright);
        gc.getTransform(turned);
        turned.translate(box.x + box.width, box.y);
        turned.rotate(90);
        gc.setTransform(turned);
        paintWords(meeting, new Rectangle(0, 0, box.height, box.width), dimmed);
        gc.setTransform(upright);
        upright.dispose();
        turned.dispose();
    }

    private void paintWords(Meeting meeting, Rectangle box, boolean dimmed) {
        int line = fonts.name().height();
        int lines = Math.max(1, (box.height - 2) / line);
        int spare = lines > 2 && box.width > SPACIOUS ? INDENT : 0;
        int x = box.x + INDENT + spare;
        int y = box.y + (lines <= 2 ? (box.height - lines * line) / 2 : 3);
        int width = box.width - MARGINS - spare;
        Color faint = ink(palette.faint(), dimmed);
        int signs =
                hasSpaceForSigns(meeting, width) ? paintSigns(meeting, x + width, y + (line - SIGN) / 2, dimmed) : 0;
        String name = meeting.course().name();
        if (lines > 1 && fonts.name().width(gc, name) > width) {
            fonts.name().wrap(gc, name, ink(palette.text(), dimmed), new Rectangle(x, y, width, 0), lines);
            return;
        }
        int taken = fonts.name().draw(gc, name, ink(palette.text(), dimmed), x, y, width - signs);

        boolean ofRoom = state.subject().kind() == Subject.Kind.ROOM;
        String where = ofRoom ? state.sheet.lecturers(meeting) : state.sheet.room(meeting);
        int rest = width - signs - taken - INDENT - 2;
        boolean besideName = lines <= 2 && fonts.detail().width(gc, where) <= rest;
        if (besideName) {
            fonts.detail().draw(gc, where, faint, new Rectangle(x, y, width - signs - 2, line), SWT.RIGHT);
        }
        List<String> below = new ArrayList<>();
        below.add(besideName ? "" : where);
        below.add(ofRoom || state.subject().kind() == Subject.Kind.LECTURER ? "" : state.sheet.lecturers(meeting));
        below.removeIf(String::isEmpty);
        int titleLines = lines - 1 - (besideName ? 0 : Math.min(1, below.size()));
        Rectangle titleBox = new Rectangle(x, y + line, width, 0);
        int row = 1
                + fonts.detail().wrap(gc, meeting.course().title(), ink(palette.text(), dimmed), titleBox, titleLines);
        for (int i = 0; i < below.size() && row < lines; i++, row++) {
            fonts.detail().draw(gc, below.get(i), faint, x, y + row * line, width);
        }
    }

    private List<Glyph> signs(Meeting meeting) {
        List<Glyph> signs = new ArrayList<>();
        if (state.sheet.isBroken(meeting)) {
            signs.add(Glyph.ALERT);
        }
        if (state.sheet.isPinned(meeting)) {
            signs.add(Glyph.PIN);
        }
        if (state.sheet.isChanged(meeting)) {
            signs.add(Glyph.MOVED);
        }
        return signs;
    }

    private void paintSign(Glyph sign, int x, int y, boolean dimmed) {
        if (sign == Glyph.ALERT) {
            sign.badge(gc, palette, ink(palette.bad(), dimmed), x - 1, y - 1, SIGN + 2);
        } else {
            sign.draw(gc, ink(sign == Glyph.PIN ? palette.text() : palette.accent(), dimmed), x, y, SIGN);
        }
    }

    private boolean hasSpaceForSigns(Meeting meeting, int width) {
        return fonts.name().width(gc, meeting.course().name()) + signs(meeting).size() * (SIGN + 1) <= width;
    }

    /** Paints the meeting's marks leftwards from an edge, and returns the width that they took. */
    private int paintSigns(Meeting meeting, int right, int y, boolean dimmed) {
        int x = right;
        for (Glyph sign : signs(meeting)) {
            x -= SIGN + 1;
            paintSign(sign, x, y, dimmed);
        }
        return right - x;
    }

    void paint(WeekLayout.Overflow overflow) {
        Rectangle box = overflow.bounds();
        outline(box, palette.line(), 1);
        String longer = "+" + overflow.count() + " more";
        String text = fonts.name().width(gc, longer) < box.width ? longer : "+" + overflow.count();
        fonts.name().draw(gc, text, palette.accent(), box, SWT.CENTER);
    }

    void outline(Rectangle box, Color color, int thickness) {
        gc.setForeground(color);
        gc.setLineWidth(thickness);
        int inset = thickness % 2;
        gc.drawRoundRectangle(box.x, box.y, box.width - inset, box.height - inset, CORNER, CORNER);
        gc.setLineWidth(0);
    }

    private Color ink(Color color, boolean dimmed) {
        return dimmed ? palette.faded(color, DIMMED) : color;
    }
}
