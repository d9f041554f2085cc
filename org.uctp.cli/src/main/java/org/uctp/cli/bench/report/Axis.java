package org.uctp.cli.bench.report;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Maps values to pixels. It has a tick at each multiple of its step, from {@code first} to {@code last} steps. */
record Axis(long first, long last, double step, double fromPixel, double toPixel) {
    private static final int MOST_STEPS = 5;

    /** The axis that covers the values in round steps, none of which is finer than {@code finest}. */
    static Axis covering(double low, double high, double finest, double fromPixel, double toPixel) {
        double rough = Math.max(finest, (high - low) / MOST_STEPS);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        long first = (long) Math.floor(low / step);
        // A search that overruns its time by a hair must not add a whole empty step.
        long last = Math.max(first + 1, (long) Math.ceil(high / step - 0.05));
        return new Axis(first, last, step, fromPixel, toPixel);
    }

    double pixel(double value) {
        return fromPixel + (toPixel - fromPixel) * (value / step - first) / (last - first);
    }

    List<Double> ticks() {
        return LongStream.rangeClosed(first, last)
                .mapToObj(index -> index * step)
                .toList();
    }

    static String label(double tick) {
        return new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(tick);
    }
}
