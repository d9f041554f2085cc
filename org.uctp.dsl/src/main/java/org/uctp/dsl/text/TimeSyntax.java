package org.uctp.dsl.text;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.solver.model.Week;

/** Spells slots as the language's times. */
public final class TimeSyntax {
    /** Periods in a row. */
    private record Stretch(int first, int last) {}

    private TimeSyntax() {}

    /** One slot, as in {@code Mon 09:00} or {@code Mon 1}. */
    public static String spell(Week week, int slot) {
        return day(week, week.day(slot)) + " " + week.periodName(week.period(slot));
    }

    /** The slots in few ranges, as in {@code daily 1, Mon to Wed 5 to 7}. */
    public static String spell(Week week, Set<Integer> slots) {
        List<List<Stretch>> byDay = new ArrayList<>();
        for (int day = 0; day < week.days().size(); day++) {
            byDay.add(stretches(week, slots, day));
        }
        List<String> times = new ArrayList<>();
        for (int day = 0; day < byDay.size(); day++) {
            for (Stretch stretch : byDay.get(day)) {
                int last = day;
                while (last + 1 < byDay.size() && byDay.get(last + 1).remove(stretch)) {
                    last++;
                }
                times.add(days(week, day, last) + periods(week, stretch));
            }
        }
        return String.join(", ", times);
    }

    private static List<Stretch> stretches(Week week, Set<Integer> slots, int day) {
        List<Stretch> stretches = new ArrayList<>();
        int first = 0;
        for (int period = 0; period <= week.periods(); period++) {
            if (period == week.periods() || !slots.contains(week.slot(day, period))) {
                if (first < period) {
                    stretches.add(new Stretch(first, period - 1));
                }
                first = period + 1;
            }
        }
        return stretches;
    }

    private static String days(Week week, int first, int last) {
        if (first == last) {
            return day(week, first);
        }
        return last - first + 1 == week.days().size() ? "daily" : day(week, first) + " to " + day(week, last);
    }

    private static String day(Week week, int day) {
        return NameSyntax.spell(week.days().get(day));
    }

    private static String periods(Week week, Stretch stretch) {
        if (stretch.last() - stretch.first() + 1 == week.periods()) {
            return "";
        }
        String from = " " + week.periodName(stretch.first());
        return stretch.first() == stretch.last() ? from : from + " to " + end(week, stretch.last());
    }

    /** What ends a range with this period: its number, or the clock time at which it is over. */
    public static String end(Week week, int period) {
        if (week.starts().isEmpty()) {
            return week.periodName(period);
        }
        LocalTime end = week.starts().get(period).plusMinutes(Math.max(1, week.minutes()));
        return end.equals(LocalTime.MIDNIGHT) ? "24:00" : end.toString();
    }
}
