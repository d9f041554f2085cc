package org.uctp.dsl.ui.style;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/**
 * The colours that the view paints with, for a light or a dark theme.
 *
 * @param paper the background
 * @param panel the background of headings
 * @param line the lines of the grid
 * @param text the main text
 * @param faint lesser text
 * @param accent the selection, and work under way
 * @param good what is complete or better
 * @param warning what is stale or worse
 * @param bad what is missing or broken
 * @param wash how much of a colour a tinted background takes, from 0 to 1
 */
public record Palette(
        Color paper,
        Color panel,
        Color line,
        Color text,
        Color faint,
        Color accent,
        Color good,
        Color warning,
        Color bad,
        double wash) {
    /** Tints what is stale or worse. As a text colour it would be too pale. */
    public static final Color AMBER = rgb(0xFFB800);
    /** Tints what is better. */
    public static final Color GREEN = rgb(0x1FBF55);

    private static final Palette LIGHT = new Palette(
            rgb(0xFFFFFF),
            rgb(0xF6F7F9),
            rgb(0xE1E4E9),
            rgb(0x1F2328),
            rgb(0x59626D),
            rgb(0x2160D8),
            rgb(0x1A7F37),
            rgb(0x946200),
            rgb(0xCF222E),
            0.17);
    private static final Palette DARK = new Palette(
            rgb(0x1E1F22),
            rgb(0x292B2F),
            rgb(0x3B3E44),
            rgb(0xE8EAED),
            rgb(0xAEB5BF),
            rgb(0x74ADFF),
            rgb(0x56D364),
            rgb(0xE3B341),
            rgb(0xFF7B72),
            0.30);
    private static final List<Color> HUES = List.of(
            rgb(0x3B82F6),
            rgb(0xF08C1A),
            rgb(0x14A38B),
            rgb(0x9B5DE5),
            rgb(0xE0569B),
            rgb(0x6BA82E),
            rgb(0x1BAAD1),
            rgb(0xC9A400),
            rgb(0x6366F1),
            rgb(0xA0705A));

    /** The palette that suits the theme of a control's window. */
    public static Palette of(Control control) {
        Color background = control.getShell().getBackground();
        return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128 ? DARK : LIGHT;
    }

    /** One of the colours that tell subjects apart. They repeat. */
    public static Color hue(int index) {
        return HUES.get(Math.floorMod(index, HUES.size()));
    }

    /** A background in this colour, on which the text colours can be read. */
    public Color tint(Color color) {
        return faded(color, wash);
    }

    /** A colour thinned with the paper's, to a strength from 0 to 1. */
    public Color faded(Color color, double strength) {
        return new Color(
                mix(paper.getRed(), color.getRed(), strength),
                mix(paper.getGreen(), color.getGreen(), strength),
                mix(paper.getBlue(), color.getBlue(), strength));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }

    private static Color rgb(int value) {
        return new Color(value >> 16, (value >> 8) & 0xFF, value & 0xFF);
    }
}
