package org.uctp.exchange.in.timetable;

import java.time.DayOfWeek;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Clocks;
import org.uctp.exchange.in.table.Entry;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Week;

/** Finds the slot in which a row's meeting starts. A time that is none is an error; one that the week lacks a misfit. */
final class SlotCells {
    private static final String UNPLACED = ", so this row's meeting is unplaced";

    private final Week week;
    private final BiConsumer<Cell, String> misfits;
    private final NameLookup<String> days;
    private final Map<Optional<DayOfWeek>, List<String>> byWeekday;
    private final List<Integer> starts;

    SlotCells(Week week, BiConsumer<Cell, String> misfits) {
        this.week = week;
        this.misfits = misfits;
        days = new NameLookup<>(week.days(), Function.identity());
        byWeekday = week.days().stream().collect(Collectors.groupingBy(Clocks::weekday));
        starts = week.starts().stream()
                .map(start -> start.get(ChronoField.MINUTE_OF_DAY))
                .toList();
    }

    /** Empty if the row gives no time, or none of this week. */
    Optional<Integer> slot(Entry entry) throws BadCell {
        Optional<Cell> period = entry.cell(Meaning.PERIOD);
        Optional<Cell> start = entry.cell(Meaning.START);
        if (period.isEmpty() && start.isEmpty()) {
            if (entry.cell(Meaning.DAY).isPresent()) {
                throw new BadCell(
                        entry.at(Meaning.DAY), "this row has a day, but no period or start; add one, or empty the day");
            }
            return Optional.empty();
        }
        Optional<Integer> day = day(entry);
        Optional<Integer> found = start.isEmpty() || (starts.isEmpty() && period.isPresent())
                ? period(period.orElseThrow())
                : startingAt(start.get(), period);
        return day.flatMap(known -> found.map(within -> week.slot(known, within)));
    }

    private Optional<Integer> day(Entry entry) throws BadCell {
        Cell cell = entry.require(Meaning.DAY, "day");

        Optional<String> day = days.find(entry, Meaning.DAY)
                .or(() -> Clocks.weekday(cell.text()).flatMap(this::onlyDayOn));
        if (day.isEmpty()) {
            misfits.accept(cell, "the week has no day " + Cell.show(cell.text()) + UNPLACED);
        }
        return day.map(week.days()::indexOf);
    }

    private Optional<String> onlyDayOn(DayOfWeek weekday) {
        List<String> alike = byWeekday.getOrDefault(Optional.of(weekday), List.of());
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    private Optional<Integer> period(Cell cell) throws BadCell {
        if (cell.text().contains(":")) {
            return startingAt(cell, Optional.empty());
        }
        int number = cell.number("a period", 1, Limits.PERIODS);
        if (number > week.periods()) {
            misfits.accept(cell, "there is no period " + number + UNPLACED);
            return Optional.empty();
        }
        return Optional.of(number - 1);
    }

    /** The clock time wins over the period's number, which shifts when a period is added to the day. */
    private Optional<Integer> startingAt(Cell cell, Optional<Cell> numbered) throws BadCell {
        String from = cell.text().replaceFirst("(?s) ?(-|–|to) ?\\d.*", "");
        int minutes = Clocks.minutes(from)
                .orElseThrow(
                        () -> new BadCell(cell, Cell.show(cell.text()) + " is not a clock time; write one like 09:00"));
        if (starts.isEmpty()) {
            throw new BadCell(
                    cell,
                    "the problem's periods have no clock times; add a line to it like: periods 09:00, 10:00, 11:00");
        }
        int period = starts.indexOf(minutes);
        if (period < 0) {
            misfits.accept(cell, "no period starts at " + Clocks.spell(minutes) + UNPLACED);
            return Optional.empty();
        }
        if (numbered.isPresent()
                && !numbered.get().text().contains(":")
                && numbered.get().number("a period", 1, Limits.PERIODS) != period + 1) {
            misfits.accept(
                    numbered.get(),
                    Clocks.spell(minutes) + " starts period " + (period + 1) + ", not "
                            + numbered.get().text() + ", and the start counts; to go by the period, empty the start");
        }
        return Optional.of(period);
    }
}
