package org.uctp.cli.bench.report;

import com.google.common.xml.XmlEscapers;
import java.util.Locale;

/** Writes SVG elements. Styles are attributes, so that a drawing looks the same in a page and as a file. */
final class Svg {
    private final StringBuilder text = new StringBuilder();

    /** Writes an element without content. The attributes come as pairs of name and value. */
    void shape(String name, Object... attributes) {
        tag(name, attributes).append("/>\n");
    }

    void open(String name, Object... attributes) {
        tag(name, attributes).append(">\n");
    }

    void close(String name) {
        text.append("</").append(name).append(">\n");
    }

    /** Writes an element that holds text. */
    void words(String name, String content, Object... attributes) {
        tag(name, attributes).append('>').append(XmlEscapers.xmlContentEscaper().escape(content));
        close(name);
    }

    void line(double x1, double y1, double x2, double y2, String colour, double width) {
        shape("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", width);
    }

    void label(String content, double x, double y, String anchor) {
        words("text", content, "x", x, "y", y, "text-anchor", anchor);
    }

    static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value).replace(".0", "");
    }

    private StringBuilder tag(String name, Object... attributes) {
        text.append('<').append(name);
        for (int index = 0; index < attributes.length; index += 2) {
            String value =
                    attributes[index + 1] instanceof Double real ? number(real) : attributes[index + 1].toString();
            text.append(' ').append(attributes[index]).append("=\"");
            text.append(XmlEscapers.xmlAttributeEscaper().escape(value)).append('"');
        }
        return text;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
