package org.uctp.exchange.out;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.Extensions;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Term;
import org.uctp.solver.model.Week;

/** The dates on which each day of the week falls during the term. */
final class Dates {
    /**
     * A day's weekly repetition.
     *
     * @param first its first date with teaching
     * @param holidays the later dates without
     */
    record Series(LocalDate first, List<LocalDate> holidays) {}

    private static final int WEEKDAYS = 7;
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2999;

    private final Term term;
    private final List<Optional<Series>> byDay;

    private Dates(Term term, List<DayOfWeek> weekdays) {
        this.term = term;
        byDay = weekdays.stream().map(weekday -> series(term, weekday)).toList();
    }

    /** Refuses a problem that does not say enough for a calendar, and says what to add to its file. */
    static Dates of(Problem problem, Optional<DayOfWeek> firstWeekday, Path file) throws BadFileException {
        Week week = problem.week();
        List<String> missing = missingLines(problem);
        if (!missing.isEmpty()) {
            boolean tim = Extensions.of(file).equals(Extensions.TIM);
            throw new BadFileException(
                    file,
                    (tim ? "a .tim file has no dates, so import it first; then " : "") + "a calendar needs "
                            + String.join("\n  It also needs ", missing));
        }
        Term term = problem.term().orElseThrow();
        if (term.first().getYear() < FIRST_YEAR || term.last().getYear() > LAST_YEAR) {
            throw new BadFileException(
                    file,
                    "the term runs from " + term.first() + " to " + term.last() + ", but a calendar holds the years "
                            + FIRST_YEAR + " to " + LAST_YEAR + "; correct the 'term' line");
        }
        return new Dates(term, weekdays(week, firstWeekday, file));
    }

    private static List<DayOfWeek> weekdays(Week week, Optional<DayOfWeek> firstWeekday, Path file)
            throws BadFileException {
        if (week.days().size() > WEEKDAYS) {
            throw new BadFileException(
                    file,
                    "a calendar repeats every 7 days, but this week has "
                            + week.days().size() + "; export to .html or .xlsx");
        }
        Optional<List<DayOfWeek>> named = Weekdays.named(week);
        if (named.isPresent() && firstWeekday.isPresent() && named.get().get(0) != firstWeekday.get()) {
            throw new BadFileException(
                    file,
                    "the week's first day is " + Names.quote(week.days().get(0))
                            + ", and cannot be another weekday; leave out --first-day");
        }
        return named.or(() -> firstWeekday.map(first -> Weekdays.from(first, week)))
                .orElseThrow(() -> new BadFileException(
                        file,
                        "a calendar needs weekdays, and the names " + Names.list(week.days())
                                + " do not tell them; say which weekday "
                                + Names.quote(week.days().get(0)) + " is, as in --first-day Monday"));
    }

    private static List<String> missingLines(Problem problem) {
        List<String> missing = new ArrayList<>();
        if (problem.term().isEmpty()) {
            missing.add("the term's dates; add a line like: term 2027-09-21 to 2027-12-17 in \"Europe/Berlin\"");
        }
        if (problem.week().starts().isEmpty()) {
            missing.add("clock times; in place of any 'periods' line, add one like: "
                    + periodsLine(problem.week().periods()));
        }
        return missing;
    }

    /** A line that gives so many periods their times, and ends before midnight. */
    private static String periodsLine(int periods) {
        int step = periods <= 14 ? 60 : 30;
        LocalTime first = LocalTime.of(periods <= 14 ? 9 : 7, 0);
        return IntStream.range(0, periods)
                .mapToObj(period -> first.plusMinutes((long) period * step).toString())
                .collect(Collectors.joining(", ", "periods ", " of " + step * 5 / 6 + " minutes"));
    }

    private static Optional<Series> series(Term term, DayOfWeek weekday) {
        List<LocalDate> dates = Stream.iterate(
                        term.first().with(TemporalAdjusters.nextOrSame(weekday)),
                        date -> !date.isAfter(term.last()),
                        date -> date.plusWeeks(1))
                .dropWhile(date -> isHoliday(term, date))
                .toList();
        List<LocalDate> holidays =
                dates.stream().filter(date -> isHoliday(term, date)).toList();
        return dates.stream().findFirst().map(first -> new Series(first, holidays));
    }

    private static boolean isHoliday(Term term, LocalDate date) {
        return term.holidays().stream()
                .anyMatch(holiday -> !date.isBefore(holiday.first()) && !date.isAfter(holiday.last()));
    }

    Term term() {
        return term;
    }

    /** Empty if the term has no teaching on this day of the week. */
    Optional<Series> of(int day) {
        return byDay.get(day);
    }
}
