package org.uctp.solver.model;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The days and periods of a week. A slot is a day and a period, numbered day by day.
 *
 * @param days the days' names, in order
 * @param periods how many periods each day has
 * @param starts when each period starts; empty if the week has no clock times
 * @param minutes how long a period lasts; 0 if the week has no clock times
 * @param breaks the periods that a break follows
 */
public record Week(List<String> days, int periods, List<LocalTime> starts, int minutes, Set<Integer> breaks) {
    /** Mon to Fri, with 9 periods. */
    public static final Week STANDARD = of(List.of("Mon", "Tue", "Wed", "Thu", "Fri"), 9);

    /** Checks and copies the values. */
    public Week {
        days = List.copyOf(days);
        starts = List.copyOf(starts);
        breaks = Values.ascending(breaks);
        Values.within(days.size(), 1, Limits.DAYS, "the number of days");
        Values.within(periods, 1, Limits.PERIODS, "the number of periods");
        if (Values.distinct(days).size() < days.size()) {
            throw new IllegalArgumentException("a day is named twice in " + days);
        }
        if (!starts.isEmpty() && (starts.size() != periods || !starts.equals(List.copyOf(new TreeSet<>(starts))))) {
            throw new IllegalArgumentException("expected " + periods + " start times in rising order, not " + starts);
        }
        Values.within(minutes, 0, 24 * 60, "a period's minutes");
        for (int period : breaks) {
            Values.within(period, 0, periods - 2, "the period before a break");
        }
    }

    /** A week without clock times or breaks. */
    public static Week of(List<String> days, int periods) {
        return new Week(days, periods, List.of(), 0, Set.of());
    }

    /** How many slots the week has. */
    public int slots() {
        return days.size() * periods;
    }

    /** The slot of a day and a period. */
    public int slot(int day, int period) {
        return day * periods + period;
    }

    /** The day of a slot. */
    public int day(int slot) {
        return slot / periods;
    }

    /** The period of a slot. */
    public int period(int slot) {
        return slot % periods;
    }

    /** Whether a meeting of this length can start in the slot without spanning a break or the day's end. */
    public boolean holds(int slot, int length) {
        int first = period(slot);
        if (length > periods - first) {
            return false;
        }
        for (int period = first; period < first + length - 1; period++) {
            if (breaks.contains(period)) {
                return false;
            }
        }
        return true;
    }

    /** The slots that a meeting of this length fills from a slot on, as far as the day goes. */
    public List<Integer> span(int slot, int length) {
        Integer[] slots = new Integer[Math.min(length, periods - period(slot))];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = slot + i;
        }
        return List.of(slots);
    }

    /** A period's start time, or its number from 1 if it has none. */
    public String periodName(int period) {
        return starts.isEmpty()
                ? Integer.toString(period + 1)
                : starts.get(period).toString();
    }

    /** A slot as in {@code Mon 09:00} or {@code Mon 1}. */
    public String slotName(int slot) {
        return Names.quote(days.get(day(slot))) + " " + periodName(period(slot));
    }

    /** Slots for people to read, as in {@code Mon 1 to 3, Wed} or {@code Mon 09:00 to 10:50}. */
    public String describe(Collection<Integer> slots) {
        Set<Integer> sorted = new TreeSet<>(slots);
        List<String> stretches = new ArrayList<>();
        for (int first : sorted) {
            if (period(first) == 0 || !sorted.contains(first - 1)) {
                int last = first;
                while (period(last) < periods - 1 && sorted.contains(last + 1)) {
                    last++;
                }
                stretches.add(describe(first, last));
            }
        }
        return String.join(", ", stretches);
    }

    private String describe(int first, int last) {
        if (first == last) {
            return slotName(first);
        }
        if (last - first + 1 == periods) {
            return Names.quote(days.get(day(first)));
        }
        String end = starts.isEmpty()
                ? periodName(period(last))
                : starts.get(period(last)).plusMinutes(minutes).toString();
        return slotName(first) + " to " + end;
    }
}
