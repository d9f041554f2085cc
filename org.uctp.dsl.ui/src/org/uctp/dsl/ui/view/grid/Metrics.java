package org.uctp.dsl.ui.view.grid;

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
