package org.uctp.dsl.document;

import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.uctp.dsl.uctp.Clock;
import org.uctp.dsl.uctp.Count;
import org.uctp.dsl.uctp.Moment;
import org.uctp.dsl.uctp.Time;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Week;

/** Turns times such as {@code Mon to Wed 09:00 to 11:00} into a week's slots. A faulty time is reported, and has none. */
final class Times {
    private final Week week;
    private final Findings findings;
    private final Values values;
    /** In minutes from midnight. */
    private final List<Integer> starts;

    Times(Week week, Findings findings) {
        this.week = week;
        this.findings = findings;
        values = new Values(findings);
        starts = week.starts().stream()
                .map(start -> start.get(ChronoField.MINUTE_OF_DAY))
                .toList();
    }

    Set<Integer> slots(List<Time> times) {
        Set<Integer> slots = new TreeSet<>();
        for (Time time : times) {
            List<Integer> periods = periods(time);
            days(time).forEach(day -> periods.forEach(period -> slots.add(week.slot(day, period))));
        }
        return slots;
    }

    /** The one slot in which a pinned meeting starts. */
    Optional<Integer> start(Time time) {
        boolean oneDay = !time.isDaily() && time.getLastDay() == null;
        if (!oneDay || time.getUntil() != null || (time.getFrom() == null && week.periods() > 1)) {
            findings.error(
                    Codes.BAD_TIME,
                    time,
                    "a pin takes one day and the period in which the meeting starts, like " + week.slotName(0));
            return Optional.empty();
        }
        return slots(List.of(time)).stream().findFirst();
    }

    /** The period that a break at this clock time follows. */
    Optional<Integer> periodBefore(Clock clock) {
        return minutes(clock).flatMap(at -> {
            int before = (int) starts.stream().filter(start -> start < at).count() - 1;
            if (before >= 0 && at < end(before)) {
                return fault(
                        clock,
                        clock.getValue() + " is within the period from " + Values.clock(starts.get(before)) + " to "
                                + Values.clock(end(before)) + "; a break lies between two periods");
            }
            if (before < 0 || before == week.periods() - 1) {
                return fault(clock, "a break lies between two periods, but " + openingHours());
            }
            return Optional.of(before);
        });
    }

    private List<Integer> days(Time time) {
        if (time.isDaily()) {
            return range(0, week.days().size() - 1);
        }
        int first = week.days().indexOf(time.getFirstDay().getName());
        int last = time.getLastDay() == null
                ? first
                : week.days().indexOf(time.getLastDay().getName());
        if (first < 0 || last < 0) {
            return List.of();
        }
        if (last < first) {
            findings.error(
                    Codes.BAD_TIME,
                    time.getLastDay(),
                    Names.quote(week.days().get(last)) + " comes before "
                            + Names.quote(week.days().get(first)) + " in the week; put the earlier day first");
        }
        return range(first, last);
    }

    private List<Integer> periods(Time time) {
        Moment from = time.getFrom();
        Moment until = time.getUntil();
        if (from == null) {
            return range(0, week.periods() - 1);
        }
        if (until == null) {
            return (from instanceof Clock clock ? startingAt(clock) : numbered((Count) from))
                    .stream().toList();
        }
        Optional<List<Integer>> periods;
        if (from instanceof Count first && until instanceof Count last) {
            periods = numbered(first).flatMap(low -> numbered(last).flatMap(high -> between(low, high, last)));
        } else if (from instanceof Clock first && until instanceof Clock last) {
            periods = minutes(first).flatMap(low -> minutes(last).flatMap(high -> overlapping(low, high, time)));
        } else {
            periods = fault(until, "a range takes two period numbers or two clock times, not one of each");
        }
        return periods.orElse(List.of());
    }

    private Optional<List<Integer>> between(int first, int last, Count end) {
        return last < first
                ? fault(end, "the range " + (first + 1) + " to " + (last + 1) + " ends before it starts")
                : Optional.of(range(first, last));
    }

    private Optional<List<Integer>> overlapping(int from, int until, Time time) {
        String range = "the range " + Values.clock(from) + " to " + Values.clock(until);
        if (until <= from) {
            return fault(time.getUntil(), range + " must end after it starts; use the 24-hour clock");
        }
        List<Integer> periods = range(0, week.periods() - 1).stream()
                .filter(period -> starts.get(period) < until && from < end(period))
                .toList();
        if (periods.isEmpty()) {
            findings.warning(Codes.BAD_TIME, Span.of(time), range + " overlaps no period, so it has no effect");
        }
        return Optional.of(periods);
    }

    private Optional<Integer> numbered(Count count) {
        String clockHint = starts.isEmpty() ? "" : "; write a clock time like " + week.periodName(0);
        return Values.number(count)
                .filter(number -> number >= 1 && number <= week.periods())
                .map(number -> number - 1)
                .or(() -> fault(
                        count,
                        "there is no period " + count.getValue() + ": they count from 1 to " + week.periods()
                                + clockHint));
    }

    private Optional<Integer> startingAt(Clock clock) {
        return minutes(clock)
                .flatMap(at -> starts.contains(at)
                        ? Optional.of(starts.indexOf(at))
                        : fault(
                                clock,
                                "no period starts at " + clock.getValue() + "; they start at "
                                        + Names.join(starts.stream()
                                                .map(Values::clock)
                                                .toList())));
    }

    private Optional<Integer> minutes(Clock clock) {
        return starts.isEmpty()
                ? fault(
                        clock,
                        "the periods have no clock times; use a period's number, or give their times, like: "
                                + "periods 09:00, 10:00, 11:00 of 50 minutes")
                : values.minutes(clock);
    }

    private String openingHours() {
        return "they run from " + Values.clock(starts.get(0)) + " to " + Values.clock(end(week.periods() - 1));
    }

    private int end(int period) {
        return starts.get(period) + week.minutes();
    }

    private <T> Optional<T> fault(Moment moment, String message) {
        findings.error(Codes.BAD_TIME, moment, message);
        return Optional.empty();
    }

    private static List<Integer> range(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }
}
