package org.uctp.exchange.out;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uctp.solver.model.Week;

/** Finds the weekdays that a week's days stand for. */
public final class Weekdays {
    private static final int SHORTEST_ABBREVIATION = 3;

    private Weekdays() {}

    /** The weekday of an English name in any letter case, whole or cut to three letters or more. */
    public static Optional<DayOfWeek> named(String name) {
        String word = name.strip().toUpperCase(Locale.ROOT).replaceFirst("\\.$", "");
        return Arrays.stream(DayOfWeek.values())
                .filter(day ->
                        word.length() >= SHORTEST_ABBREVIATION && day.name().startsWith(word))
                .findFirst();
    }

    /** One weekday for each day, if the names tell them all apart. */
    static Optional<List<DayOfWeek>> named(Week week) {
        List<DayOfWeek> known = week.days().stream()
                .flatMap(day -> named(day).stream())
                .distinct()
                .toList();
        return known.size() == week.days().size() ? Optional.of(known) : Optional.empty();
    }

    /** One weekday for each day, if they follow one another. */
    static List<DayOfWeek> from(DayOfWeek first, Week week) {
        return IntStream.range(0, week.days().size()).mapToObj(first::plus).toList();
    }
}
