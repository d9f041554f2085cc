package org.uctp.bench.race;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with a plain number at each power of ten. */
final class DecadeAxis extends LogAxis {
    private static final long serialVersionUID = 1;
    private static final double MARGIN = 1.4;

    private final double zero;

    /** The axis that spans two values. The power of ten that stands for zero, if any, is labelled 0. */
    DecadeAxis(String label, double least, double most, double zero, Font font) {
        super(label);
        this.zero = zero;
        setRange(Math.pow(10, Math.floor(Math.log10(least))) / MARGIN, most * MARGIN);
        setLabelFont(font);
        setTickLabelFont(font.deriveFont(font.getSize2D() - 1));
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        for (int power = (int) Math.ceil(Math.log10(getLowerBound())); power <= Math.log10(getUpperBound()); power++) {
            BigDecimal value = BigDecimal.ONE.scaleByPowerOfTen(power);
            String text = value.doubleValue() == zero ? "0" : value.toPlainString();
            ticks.add(new NumberTick(value.doubleValue(), text, anchor, TextAnchor.CENTER, 0));
        }
        return ticks;
    }
}
