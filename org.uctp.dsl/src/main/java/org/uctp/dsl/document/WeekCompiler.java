package org.uctp.dsl.document;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.uctp.dsl.uctp.BreakDeclaration;
import org.uctp.dsl.uctp.Clock;
import org.uctp.dsl.uctp.Count;
import org.uctp.dsl.uctp.DaysDeclaration;
import org.uctp.dsl.uctp.PeriodsDeclaration;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Week;

/** Compiles {@code days}, {@code periods} and {@code break}. */
final class WeekCompiler {
    private static final int HOUR = 60;

    private final Declarations declarations;
    private final Findings findings;
    private final Values values;

    WeekCompiler(Declarations declarations, Findings findings) {
        this.declarations = declarations;
        this.findings = findings;
        values = new Values(findings);
    }

    /** The week with these days; empty if its days or periods are faulty, so that no time can be checked. */
    Optional<Week> compile(List<String> days) {
        Optional<DaysDeclaration> declared = declarations.only(DaysDeclaration.class, findings);
        Optional<PeriodsDeclaration> periods = declarations.only(PeriodsDeclaration.class, findings);
        if (days.size() > Limits.DAYS) {
            findings.error(
                    Codes.BEYOND_LIMIT, declarations.headOf(declared.orElseThrow()), Size.DAYS.refusal(days.size()));
            return Optional.empty();
        }
        Optional<Week> week =
                periods.isPresent() ? week(days, periods.get()) : Optional.of(Week.of(days, Week.STANDARD.periods()));
        return week.map(this::withBreaks);
    }

    private Optional<Week> week(List<String> days, PeriodsDeclaration periods) {
        if (periods.getCount() != null) {
            return values.number(periods.getCount(), 1, Limits.PERIODS, "the number of periods a day")
                    .map(count -> Week.of(days, count));
        }
        List<Clock> clocks = periods.getStarts();
        if (clocks.size() > Limits.PERIODS) {
            findings.error(Codes.BEYOND_LIMIT, clocks.get(Limits.PERIODS), Size.PERIODS.refusal(clocks.size()));
            return Optional.empty();
        }
        return starts(clocks).flatMap(starts -> length(periods, starts).map(minutes -> {
            List<LocalTime> times =
                    starts.stream().map(LocalTime.MIDNIGHT::plusMinutes).toList();
            return new Week(days, starts.size(), times, minutes, Set.of());
        }));
    }

    private Optional<List<Integer>> starts(List<Clock> clocks) {
        List<Integer> starts = new ArrayList<>();
        for (Clock clock : clocks) {
            Optional<Integer> start = values.minutes(clock);
            if (start.isEmpty()) {
                return Optional.empty();
            }
            int before = starts.isEmpty() ? -1 : starts.get(starts.size() - 1);
            if (start.get() <= before) {
                findings.error(
                        Codes.BAD_TIME,
                        clock,
                        clock.getValue() + " is not later than " + Values.clock(before)
                                + "; list the periods in order, by the 24-hour clock");
                return Optional.empty();
            }
            starts.add(start.get());
        }
        return Optional.of(starts);
    }

    /** Unless it is given, a period lasts as long as the shortest step between two starts. */
    private Optional<Integer> length(PeriodsDeclaration periods, List<Integer> starts) {
        int shortestStep = IntStream.range(1, starts.size())
                .map(i -> starts.get(i) - starts.get(i - 1))
                .min()
                .orElse(HOUR);
        Optional<Integer> length = periods.getMinutes() == null
                ? Optional.of(shortestStep)
                : values.number(periods.getMinutes(), 1, Values.MINUTES_A_DAY, "a period's minutes");
        return length.filter(minutes -> fit(periods.getStarts(), starts, minutes));
    }

    private boolean fit(List<Clock> clocks, List<Integer> starts, int minutes) {
        for (int i = 0; i < starts.size(); i++) {
            boolean last = i == starts.size() - 1;
            if (starts.get(i) + minutes > (last ? Values.MINUTES_A_DAY : starts.get(i + 1))) {
                String obstacle = last ? "midnight" : "the next one's start at " + Values.clock(starts.get(i + 1));
                findings.error(
                        Codes.BAD_TIME,
                        clocks.get(i),
                        "a period of " + Names.count(minutes, "minute") + " at " + Values.clock(starts.get(i))
                                + " runs past " + obstacle + "; shorten the periods, or move one");
                return false;
            }
        }
        return true;
    }

    private Week withBreaks(Week week) {
        Set<Integer> breaks = new HashSet<>();
        Times times = new Times(week, findings);
        for (BreakDeclaration declaration : declarations.of(BreakDeclaration.class)) {
            declaration.getAt().forEach(clock -> times.periodBefore(clock).ifPresent(breaks::add));
            declaration.getAfter().forEach(count -> periodBefore(count, week).ifPresent(breaks::add));
        }
        return new Week(week.days(), week.periods(), week.starts(), week.minutes(), breaks);
    }

    private Optional<Integer> periodBefore(Count count, Week week) {
        Optional<Integer> number = Values.number(count).filter(value -> value >= 1 && value < week.periods());
        if (number.isEmpty()) {
            findings.error(
                    Codes.BAD_TIME,
                    count,
                    "a break lies between two periods, so with " + Names.count(week.periods(), "period")
                            + " a day none can come after period " + count.getValue());
        }
        return number.map(value -> value - 1);
    }
}
