package org.uctp.cli.terminal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as people type and read them. */
public final class Durations {
    private static final Pattern PART = Pattern.compile("\\s*(\\d{1,9}(?:\\.\\d{1,9})?)\\s*([a-z]*)\\s*");
    private static final Map<String, Long> MILLIS =
            Map.of("ms", 1L, "s", 1000L, "sec", 1000L, "m", 60_000L, "min", 60_000L, "h", 3_600_000L);

    private Durations() {}

    /** Reads {@code 30s}, {@code 1.5h}, {@code 1m30s} or {@code 500ms}. A lone number counts seconds. */
    public static Duration parse(String text) {
        String rest = text.toLowerCase(Locale.ROOT).strip();
        Matcher part = PART.matcher(rest.matches("[\\d.]+") ? rest + "s" : rest);
        Duration sum = Duration.ZERO;
        do {
            if (!part.lookingAt() || !MILLIS.containsKey(part.group(2))) {
                throw new IllegalArgumentException("'" + text + "' is not a time; write it like 30s, 5m or 1h30m");
            }
            BigDecimal unit = BigDecimal.valueOf(MILLIS.get(part.group(2)));
            sum = sum.plusMillis(new BigDecimal(part.group(1)).multiply(unit).longValue());
            part.region(part.end(), part.regionEnd());
        } while (part.regionStart() < part.regionEnd());
        return sum;
    }

    /** As in {@code 2.5 s}, {@code 3 min 20 s} or {@code 1 h 5 min}. */
    public static String describe(Duration time) {
        if (time.toMinutes() == 0) {
            BigDecimal seconds = time.toSeconds() == 0
                    ? BigDecimal.valueOf(time.toMillis(), 3)
                    : BigDecimal.valueOf(time.toMillis() / 100, 1);
            return seconds.stripTrailingZeros().toPlainString() + " s";
        }
        return time.toHours() == 0
                ? time.toMinutes() + " min" + (time.toSecondsPart() == 0 ? "" : " " + time.toSecondsPart() + " s")
                : time.toHours() + " h" + (time.toMinutesPart() == 0 ? "" : " " + time.toMinutesPart() + " min");
    }

    /** The time in seconds, to the millisecond. */
    public static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }
}
