package org.uctp.exchange.in.problem;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Clocks;
import org.uctp.exchange.in.table.Entry;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.solver.model.Limits;

/** Respells a cell like {@code Monday 9am-11am; Fri 1, 2} as the language's times. */
final class TimeCells {
    private static final String TO = "(?: ?[-–—] ?| to | until )";
    private static final Pattern DAYS =
            Pattern.compile("(?:daily|every day|(\\p{L}+\\.?)(?:" + TO + "(\\p{L}+\\.?))?):? ?(.*)");
    private static final Pattern RANGE = Pattern.compile("(.+?)" + TO + "(.+)");
    private static final Pattern PERIOD = Pattern.compile("(?:periods? ?|p)?(\\d{1,2})");
    private static final int LONGEST = 100;

    private final AssumedWeek week;
    private final List<String> times = new ArrayList<>();
    /** An item without days has those of the one before. */
    private String days = "";

    private TimeCells(AssumedWeek week) {
        this.week = week;
    }

    /** Adds the times that the row rules out or avoids. */
    static void readInto(Declaration declaration, Entry entry, AssumedWeek week) throws BadCell {
        for (Meaning meaning : List.of(Meaning.UNAVAILABLE, Meaning.AVOIDS)) {
            for (Cell cell : entry.cells(meaning)) {
                TimeCells reader = new TimeCells(week);
                for (Cell item : cell.items()) {
                    reader.add(item);
                }
                declaration.add(meaning, reader.times);
            }
        }
    }

    private void add(Cell item) throws BadCell {
        String text = item.name().toLowerCase(Locale.ROOT);
        if (text.length() > LONGEST) {
            throw notATime(item);
        }
        Matcher dated = DAYS.matcher(text);
        if (dated.matches() && !PERIOD.matcher(text).matches()) {
            days = days(dated.group(1), dated.group(2), item);
            text = dated.group(3);
        } else if (days.isEmpty()) {
            throw notATime(item);
        }
        times.add((days + " " + hours(text, item)).strip());
    }

    private String days(String first, String last, Cell item) throws BadCell {
        if (first == null) {
            return "daily";
        }
        DayOfWeek from = Clocks.weekday(first).orElseThrow(() -> notATime(item));
        DayOfWeek until = last == null ? from : Clocks.weekday(last).orElseThrow(() -> notATime(item));
        requireOrder(from.compareTo(until) <= 0, item);
        week.mentionDay(until, item);
        return Clocks.spell(from) + (from == until ? "" : " to " + Clocks.spell(until));
    }

    private String hours(String text, Cell item) throws BadCell {
        return switch (text) {
            case "", "all day" -> "";
            case "am", "morning", "mornings" -> range("00:00", "12:00", item);
            case "pm", "afternoon", "afternoons" -> range("12:00", "24:00", item);
            default -> {
                Matcher range = RANGE.matcher(text);
                yield range.matches() ? range(range.group(1), range.group(2), item) : moment(text, item);
            }
        };
    }

    private String moment(String text, Cell item) throws BadCell {
        Optional<Integer> clock = Clocks.minutes(text);
        if (clock.isEmpty()) {
            return Integer.toString(period(text, item));
        }
        week.mentionStart(clock.get(), item);
        return Clocks.spell(clock.get());
    }

    private String range(String first, String last, Cell item) throws BadCell {
        Optional<Integer> from = Clocks.minutes(first);
        Optional<Integer> until = Clocks.minutes(last);
        if (from.isPresent() && until.isPresent()) {
            requireOrder(from.get() < until.get(), item);
            week.mentionClock(item);
            return Clocks.spell(from.get()) + " to " + Clocks.spell(until.get());
        }
        int low = period(first, item);
        int high = period(last, item);
        requireOrder(low <= high, item);
        return low + " to " + high;
    }

    private int period(String text, Cell item) throws BadCell {
        Matcher number = PERIOD.matcher(text);
        if (!number.matches()) {
            throw notATime(item);
        }
        int period = item.with(number.group(1)).number("a period", 1, Limits.PERIODS);
        week.mentionPeriod(period, item);
        return period;
    }

    private static void requireOrder(boolean inOrder, Cell item) throws BadCell {
        if (!inOrder) {
            throw new BadCell(
                    item,
                    Cell.show(item.text()) + " must end after it starts; use the 24-hour clock, and a week from Mon");
        }
    }

    private static BadCell notATime(Cell item) {
        return new BadCell(
                item,
                Cell.show(item.text())
                        + " is not a time; write one like Fri, Mon to Wed, Mon 1 to 3 or Mon 09:00 to 11:00");
    }
}
