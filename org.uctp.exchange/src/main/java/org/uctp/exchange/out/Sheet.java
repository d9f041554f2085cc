package org.uctp.exchange.out;

import java.io.IOException;
import java.text.Bidi;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** A worksheet into which all text goes as text: never as a formula, a number or one of Excel's escapes. */
record Sheet(Worksheet cells) {
    /** In points. */
    private static final double LINE_HEIGHT = 15;

    private static final int LONGEST_TEXT = 32_767;
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    private static final String TEXT_FORMAT = "@";
    private static final int LONGEST_IN_TEXT_FORMAT = 255;
    private static final String LEFT_TO_RIGHT = Character.toString(0x202A);
    private static final String RIGHT_TO_LEFT = Character.toString(0x202B);
    private static final String END_OF_DIRECTION = Character.toString(0x202C);

    /** The text, or as much of it as fits with an ellipsis. */
    static String cut(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        int end = Character.isLowSurrogate(text.charAt(most - 1)) ? most - 2 : most - 1;
        return text.substring(0, end) + "…";
    }

    /**
     * A generous guess at the lines that a text takes in a column so many digits wide. Not every spreadsheet fits a
     * row's height to its text, and none does for a merged cell.
     */
    static int lines(String text, int width) {
        return Legible.text(text)
                .lines()
                .mapToInt(line -> line.chars().map(c -> c < 0x2E80 ? 1 : 2).sum())
                .map(length -> length < width ? 1 : (int) Math.ceil(1.15 * length / width))
                .sum();
    }

    /**
     * The text with each line's direction marked, if any runs from right to left. A spreadsheet gives all lines of a
     * cell one direction, which would jumble the others.
     */
    static String directed(String text) {
        if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            return text;
        }
        return text.lines()
                .map(line -> {
                    boolean leftToRight = new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
                    return (leftToRight ? LEFT_TO_RIGHT : RIGHT_TO_LEFT) + line + END_OF_DIRECTION;
                })
                .collect(Collectors.joining("\n"));
    }

    /** Returns the cell's style, for the caller to add to and set. */
    StyleSetter text(int row, int column, String text) {
        if (!text.isEmpty()) {
            cells.value(row, column, escape(text));
        }
        StyleSetter style = cells.style(row, column).verticalAlignment("top").wrapText(true);
        // This format keeps a name text when its cell is edited, but older Excels show a long text in it as ####.
        return text.length() <= LONGEST_IN_TEXT_FORMAT ? style.format(TEXT_FORMAT) : style;
    }

    StyleSetter header(int row, int column, String text) {
        return text(row, column, text).bold().fillColor("EEF1F4");
    }

    void link(int row, int column, String text, String sheet) {
        cells.hyperlink(row, column, HyperLink.internal("'" + sheet + "'!A1", escape(text)));
        text(row, column, text)
                .horizontalAlignment("left")
                .fontColor("0B57B0")
                .underlined()
                .set();
    }

    /** Fills the top rows, over so many columns of this total width. Returns the first row that is free. */
    int heading(String title, String subtitle, int columns, int width) {
        text(0, 0, title).horizontalAlignment("left").bold().fontSize(16).set();
        fit(0, 1.5 * lines(title, width * 3 / 5));
        cells.range(0, 0, 0, columns - 1).merge();
        line(1, subtitle, columns, width);
        return 3;
    }

    /** Fills a row, over so many columns of this total width. */
    void line(int row, String text, int columns, int width) {
        text(row, 0, directed(text)).horizontalAlignment("left").set();
        fit(row, lines(text, width));
        cells.range(row, 0, row, columns - 1).merge();
    }

    /** Makes a row high enough for so many lines. */
    void fit(int row, double lines) {
        cells.rowHeight(row, Math.min(Math.ceil(LINE_HEIGHT * Math.max(1, lines)) + 1, Worksheet.MAX_ROW_HEIGHT));
    }

    /** Writes the sheet, set to print one A4 page wide and on as many pages as it takes. */
    void finish(String orientation) throws IOException {
        finish(orientation, 0);
    }

    /** Writes the sheet, set to print one A4 page wide and so many high. */
    void finish(String orientation, int pages) throws IOException {
        cells.paperSize(PaperSize.A4_PAPER);
        cells.pageOrientation(orientation);
        cells.setFitToPage(true);
        cells.fitToWidth((short) 1);
        cells.fitToHeight((short) pages);
        cells.finish();
    }

    private static String escape(String text) {
        return ESCAPE.matcher(cut(Legible.text(text), LONGEST_TEXT)).replaceAll("_x005F_");
    }
}
