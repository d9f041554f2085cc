package org.uctp.dsl.ui.view.grid;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/**
 * The sizes in the grid that follow from the font and the names.
 *
 * @param line the height of a line of text
 * @param cardWidth the least width of a card that shows its name
 * @param gutter the width of the periods' labels
 */
record Metrics(int line, int cardWidth, int gutter) {
    /** The space between two cards. */
    static final int GAP = 2;
    /** The space between the cards and the lines around their slot. */
    static final int PADDING = 3;

    private static final int NARROWEST_CARD = 30;
    private static final int WIDEST_CARD = 110;
    private static final int GUTTER_MARGINS = 16;

    static Metrics of(Control control, GridFonts fonts, Sheet sheet) {
        GC gc = new GC(control);
        try {
            int name = sheet.usualNames().stream()
                    .mapToInt(usual -> fonts.name().width(gc, usual))
                    .max()
                    .orElse(0);
            int card = Math.min(WIDEST_CARD, Math.max(NARROWEST_CARD, name + CardPainter.MARGINS + GAP));
            String lastPeriod = sheet.week().periodName(sheet.week().periods() - 1);
            return new Metrics(fonts.name().height(), card, fonts.detail().width(gc, lastPeriod) + GUTTER_MARGINS);
        } finally {
            gc.dispose();
        }
    }

    /** The least width of a card that has space for more than a short name. */
    int roomyWidth() {
        return cardWidth * 7 / 4;
    }

    /** The width of a tall card whose text is turned, with its gap. */
    int laneWidth() {
        return line + GAP;
    }

    /** The least height of a card, with its gap. */
    int cardHeight() {
        return line + 2 + GAP;
    }

    int header() {
        return line + 12;
    }

    int breakHeight() {
        return line;
    }
}
