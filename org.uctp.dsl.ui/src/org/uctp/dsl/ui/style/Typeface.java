package org.uctp.dsl.ui.style;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** A font that fits single lines into given widths. It remembers what it measured, since measuring is slow. */
public final class Typeface {
    private static final int MOST_REMEMBERED = 20_000;
    private static final String ELLIPSIS = "…";

    private final Font font;
    private final int height;
    private final Map<String, Integer> widths = new HashMap<>();

    /** The dialog font at a scale and in a style, for as long as the control lives. */
    public Typeface(Control owner, double scale, int style) {
        FontData[] data = FontDescriptor.copy(JFaceResources.getDialogFont().getFontData());
        for (FontData part : data) {
            part.setHeight(Math.max(8, (int) Math.round(part.getHeight() * scale)));
            part.setStyle(style);
        }
        font = JFaceResources.managerFor(owner).create(FontDescriptor.createFrom(data));
        GC gc = new GC(owner);
        gc.setFont(font);
        height = gc.stringExtent("Ag").y;
        gc.dispose();
    }

    /** The font. */
    public Font font() {
        return font;
    }

    /** The height of a line. */
    public int height() {
        return height;
    }

    /** The width of a text. */
    public int width(GC gc, String text) {
        if (widths.size() > MOST_REMEMBERED) {
            widths.clear();
        }
        return widths.computeIfAbsent(text, key -> {
            gc.setFont(font);
            return gc.stringExtent(Words.oneLine(key)).x;
        });
    }

    /** The text if it fits the width, or else as much of it as does, with an ellipsis. */
    public String fit(GC gc, String text, int width) {
        int whole = width(gc, text);
        if (whole <= width) {
            return text;
        }
        int length = (int) ((long) text.codePointCount(0, text.length()) * width / Math.max(whole, 1));
        for (; length > 0; length--) {
            String shorter =
                    text.substring(0, text.offsetByCodePoints(0, length)).stripTrailing() + ELLIPSIS;
            if (width(gc, shorter) <= width) {
                return shorter;
            }
        }
        return "";
    }

    /** Draws a line from its top left corner, shortened to a width. Returns the width that it took. */
    public int draw(GC gc, String text, Color color, int x, int y, int width) {
        String fitted = fit(gc, text, width);
        int taken = width(gc, fitted);
        gc.setFont(font);
        gc.setForeground(color);
        gc.drawString(Words.oneLine(fitted), x, y, true);
        return taken;
    }

    /** Draws a line halfway down a box, aligned {@link SWT#LEFT}, {@link SWT#CENTER} or {@link SWT#RIGHT}. */
    public void draw(GC gc, String text, Color color, Rectangle box, int alignment) {
        int spare = box.width - width(gc, fit(gc, text, box.width));
        int indent = alignment == SWT.LEFT ? 0 : alignment == SWT.CENTER ? spare / 2 : spare;
        draw(gc, text, color, box.x + indent, box.y + (box.height - height) / 2, box.width);
    }

    /** Draws a text over at most some lines, breaking it before spaces and hyphens. Returns how many lines it took. */
    public int wrap(GC gc, String text, Color color, Rectangle box, int mostLines) {
        String rest = text;
        int lines = 0;
        while (!rest.isEmpty() && lines < mostLines) {
            int end = lines == mostLines - 1 ? rest.length() : lineEnd(gc, rest, box.width);
            draw(gc, rest.substring(0, end), color, box.x, box.y + lines * height, box.width);
            rest = rest.substring(end).stripLeading();
            lines++;
        }
        return lines;
    }

    private int lineEnd(GC gc, String text, int width) {
        if (width(gc, text) <= width) {
            return text.length();
        }
        int end = 0;
        for (int next = 1; next < text.length(); next++) {
            if (text.charAt(next) == ' ' || text.charAt(next) == '-') {
                if (end > 0 && width(gc, text.substring(0, next)) > width) {
                    break;
                }
                end = next;
            }
        }
        return end == 0 ? text.length() : end;
    }
}
