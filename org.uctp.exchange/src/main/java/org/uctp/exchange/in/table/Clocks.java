package org.uctp.exchange.in.table;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads weekdays and clock times as people write them. */
public final class Clocks {
    public static final int HOUR = 60;
    public static final int DAY = 24 * HOUR;

    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,2})(?:[:.h]([0-5]\\d)(?::00)?)? ?(?:([ap])\\.?m\\.?)?", Pattern.CASE_INSENSITIVE);

    private Clocks() {}

    /** The minutes since midnight of {@code 09:00}, {@code 9.00}, {@code 9:00:00} or {@code 9 am}, but not of 9. */
    public static Optional<Integer> minutes(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches() || (clock.group(2) == null && clock.group(3) == null)) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(3) != null) {
            if (hour < 1 || hour > 12) {
                return Optional.empty();
            }
            hour = hour % 12 + (clock.group(3).equalsIgnoreCase("p") ? 12 : 0);
        }
        int minutes = hour * HOUR + (clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2)));
        return minutes <= DAY ? Optional.of(minutes) : Optional.empty();
    }

    /** The minutes since midnight as in {@code 09:00}. */
    public static String spell(int minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / HOUR, minutes % HOUR);
    }

    /** The day of {@code Thu}, {@code thurs.}, {@code Thursday} or {@code THURSDAYS}. */
    public static Optional<DayOfWeek> weekday(String text) {
        String start = text.toUpperCase(Locale.ROOT).replaceFirst("(?<=DAY|WED)S$|\\.$", "");
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> start.length() > 1 && day.name().startsWith(start))
                .findFirst();
    }

    /** The day as the standard week names it. */
    public static String spell(DayOfWeek day) {
        return day.name().charAt(0) + day.name().substring(1, 3).toLowerCase(Locale.ROOT);
    }
}
