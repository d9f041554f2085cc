package org.uctp.exchange.in.problem;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Clocks;
import org.uctp.exchange.in.table.Messages;
import org.uctp.solver.model.Week;

/** No table gives the week, so it is the standard one, stretched until it holds each time that the tables mention. */
final class AssumedWeek {
    private static final int FIRST_HOUR = 9;

    private final TreeMap<DayOfWeek, Cell> days = new TreeMap<>();
    private final TreeMap<Integer, Cell> periods = new TreeMap<>();
    /** The clock times that stand alone, and so must be the starts of periods. */
    private final TreeMap<Integer, Cell> starts = new TreeMap<>();

    private Cell firstClock;

    void mentionDay(DayOfWeek day, Cell cell) {
        days.putIfAbsent(day, cell);
    }

    void mentionPeriod(int period, Cell cell) {
        periods.putIfAbsent(period, cell);
    }

    void mentionClock(Cell cell) {
        firstClock = firstClock == null ? cell : firstClock;
    }

    void mentionStart(int minutes, Cell cell) throws BadCell {
        if (minutes > Clocks.DAY - Clocks.HOUR
                || (!starts.isEmpty() && (minutes - starts.firstKey()) % Clocks.HOUR != 0)) {
            throw new BadCell(
                    cell,
                    "it is not known how long the period at " + Clocks.spell(minutes)
                            + " lasts; write when the time ends too, like Mon 09:30 to 11:00");
        }
        mentionClock(cell);
        starts.putIfAbsent(minutes, cell);
    }

    /** The {@code days} and {@code periods} lines that are needed. Each is a guess, so each comes with a warning. */
    List<String> declarations(Messages messages) {
        List<String> lines = new ArrayList<>();
        if (!days.isEmpty() && days.lastKey().compareTo(DayOfWeek.FRIDAY) > 0) {
            lines.add(Arrays.stream(DayOfWeek.values())
                    .filter(day -> day.compareTo(days.lastKey()) <= 0)
                    .map(Clocks::spell)
                    .collect(Collectors.joining(", ", "days ", "")));
            messages.warn(
                    days.lastEntry().getValue(),
                    "this names " + Clocks.spell(days.lastKey())
                            + ", so the week is taken to run until then; check the 'days' line");
        }
        int count = Math.max(Week.STANDARD.periods(), periods.isEmpty() ? 0 : periods.lastKey());
        if (count > Week.STANDARD.periods()) {
            messages.warn(
                    periods.lastEntry().getValue(),
                    count + " is read as a period's number, so a day gets that many; write a clock time like 11:00");
        }
        if (firstClock != null) {
            lines.add(hours(count, messages));
        } else if (count > Week.STANDARD.periods()) {
            lines.add("periods " + count);
        }
        return lines;
    }

    private String hours(int least, Messages messages) {
        int usual = FIRST_HOUR * Clocks.HOUR + (starts.isEmpty() ? 0 : starts.firstKey() % Clocks.HOUR);
        int first = starts.isEmpty() ? usual : Math.min(usual, starts.firstKey());
        int last = Math.max(usual + (least - 1) * Clocks.HOUR, starts.isEmpty() ? 0 : starts.lastKey());
        if (last + Clocks.HOUR > Clocks.DAY) {
            messages.add(new BadCell(
                    periods.lastEntry().getValue(),
                    least + " periods do not go with the clock times in other cells; write this as a clock time too"));
        } else {
            messages.warn(
                    firstClock,
                    "clock times need the periods' times, which are taken to be each hour from " + Clocks.spell(first)
                            + " to " + Clocks.spell(last + Clocks.HOUR) + "; check the 'periods' line");
        }
        return IntStream.iterate(first, start -> start <= last, start -> start + Clocks.HOUR)
                .mapToObj(Clocks::spell)
                .collect(Collectors.joining(", ", "periods ", " of 60 minutes"));
    }
}
