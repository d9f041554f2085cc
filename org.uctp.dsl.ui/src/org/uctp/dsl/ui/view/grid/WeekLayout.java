package org.uctp.dsl.ui.view.grid;

import static org.uctp.dsl.ui.view.grid.Metrics.GAP;
import static org.uctp.dsl.ui.view.grid.Metrics.PADDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Week;

/**
 * Where everything in the grid is. Cards never shrink below what can be read: rows grow, and the grid scrolls. In the
 * week, a slot that is too full ends in a tile that counts the rest; a day shown alone has every card.
 */
final class WeekLayout {
    private static final int ALWAYS_SHOWN = 12;
    private static final int LANES_ALWAYS_SHOWN = 10;
    private static final int LEAST_ROWS = 4;

    private final Week week;
    private final Metrics metrics;
    private final Predicate<Meeting> favoured;
    private final List<Integer> days;
    private final int[] widths;
    private final int[] lefts;
    private final int mostRows;
    private final int[] tops;
    private final int[] heights;
    private final List<Card> cards = new ArrayList<>();
    private final List<Overflow> overflows = new ArrayList<>();

    /** The tile that stands for the meetings that a slot has no space for. */
    record Overflow(int day, int count, Rectangle bounds) {}

    WeekLayout(
            Sheet sheet,
            List<Meeting> meetings,
            OptionalInt onlyDay,
            Point space,
            Metrics metrics,
            Predicate<Meeting> favoured) {
        this.metrics = metrics;
        this.favoured = favoured;
        week = sheet.week();
        days = (onlyDay.isPresent()
                        ? onlyDay.stream()
                        : IntStream.range(0, week.days().size()))
                .boxed()
                .toList();
        int rowSpace = space.y - metrics.header() - week.breaks().size() * metrics.breakHeight();
        mostRows = onlyDay.isPresent()
                ? meetings.size()
                : Math.max(LEAST_ROWS, rowSpace / week.periods() / metrics.cardHeight());
        Map<Integer, List<Meeting>> byDay =
                meetings.stream().collect(Collectors.groupingBy(meeting -> week.day(sheet.slot(meeting))));
        int[] lanes = days.stream()
                .mapToInt(day -> mostAtOnce(sheet, byDay.getOrDefault(day, List.of())))
                .toArray();
        int columnSpace = space.x - metrics.gutter();
        int mostLanes = Arrays.stream(lanes).max().orElse(0);
        boolean showsAll = onlyDay.isPresent() || mostLanes <= LANES_ALWAYS_SHOWN;
        while (!showsAll
                && mostLanes > 1
                && Arrays.stream(neededWidths(lanes, mostLanes)).sum() > columnSpace) {
            mostLanes--;
        }
        widths = stretch(neededWidths(lanes, mostLanes), columnSpace);
        lefts = IntStream.rangeClosed(0, widths.length)
                .map(index -> metrics.gutter() + Arrays.stream(widths, 0, index).sum())
                .toArray();

        List<DayColumn> columns = columns(sheet, byDay, true);
        if (Arrays.stream(neededHeights(columns)).sum() > rowSpace
                || columns.stream().anyMatch(this::isCutShort)) {
            columns = columns(sheet, byDay, false);
        }
        heights = stretch(neededHeights(columns), rowSpace);
        tops = new int[week.periods()];
        int top = metrics.header();
        for (int period = 0; period < tops.length; period++) {
            tops[period] = top;
            top += heights[period] + (week.breaks().contains(period) ? metrics.breakHeight() : 0);
        }
        for (int i = 0; i < days.size(); i++) {
            place(days.get(i), columns.get(i));
        }
    }

    /** The most long meetings that share a slot. */
    private static int mostAtOnce(Sheet sheet, List<Meeting> meetings) {
        int[] counts = new int[sheet.week().slots()];
        meetings.stream()
                .filter(meeting -> meeting.length() > 1)
                .forEach(meeting -> sheet.timetable().slotsOf(meeting).forEach(slot -> counts[slot]++));
        return Arrays.stream(counts).max().orElse(0);
    }

    private int[] neededWidths(int[] lanes, int mostLanes) {
        return Arrays.stream(lanes)
                .map(count -> Math.min(count, mostLanes) * metrics.laneWidth() + metrics.cardWidth() + 2 * PADDING)
                .toArray();
    }

    private int innerWidth(int day) {
        return widths[days.indexOf(day)] - 2 * PADDING;
    }

    private List<DayColumn> columns(Sheet sheet, Map<Integer, List<Meeting>> byDay, boolean roomy) {
        return days.stream()
                .map(day -> new DayColumn(
                        sheet, byDay.getOrDefault(day, List.of()), metrics, innerWidth(day), roomy, favoured))
                .toList();
    }

    private int shownTiles(DayColumn column, int period) {
        int tiles = column.tiles(period);
        return tiles <= ALWAYS_SHOWN ? tiles : (int) Math.min(tiles, (long) mostRows * column.mostColumns(period));
    }

    private boolean isCutShort(DayColumn column) {
        return IntStream.range(0, week.periods()).anyMatch(period -> shownTiles(column, period) < column.tiles(period));
    }

    private int[] neededHeights(List<DayColumn> columns) {
        int[] needed = new int[week.periods()];
        for (int period = 0; period < needed.length; period++) {
            int rows = 1;
            for (DayColumn column : columns) {
                rows = Math.max(rows, divideUp(shownTiles(column, period), column.mostColumns(period)));
            }
            needed[period] = rows * metrics.cardHeight() + 2 * PADDING;
        }
        return needed;
    }

    /** Gives spare space to the smallest rows or columns first, so that they come out equal where they can. */
    private static int[] stretch(int[] sizes, int space) {
        for (int spare = space - Arrays.stream(sizes).sum(); spare > 0; spare--) {
            int smallest = 0;
            for (int i = 1; i < sizes.length; i++) {
                smallest = sizes[i] < sizes[smallest] ? i : smallest;
            }
            sizes[smallest]++;
        }
        return sizes;
    }

    private void place(int day, DayColumn column) {
        int left = dayBounds(day).x + PADDING + GAP / 2;
        for (DayColumn.Lane lane : column.lanes()) {
            int width = column.laneWidth(lane.first());
            int top = tops[lane.first()] + PADDING + GAP / 2;
            int bottom = tops[lane.last()] + heights[lane.last()] - PADDING - GAP / 2;
            cards.add(new Card(
                    lane.meeting(), new Rectangle(left + lane.index() * width, top, width - GAP, bottom - top)));
        }
        for (int period = 0; period < tops.length; period++) {
            if (column.tiles(period) > 0) {
                int indent = column.indent(period);
                Rectangle space = new Rectangle(
                        left + indent,
                        tops[period] + PADDING + GAP / 2,
                        innerWidth(day) - indent,
                        heights[period] - 2 * PADDING);
                placeTiles(day, column, period, space);
            }
        }
    }

    /** Uses as few columns as the height allows, since a wider card says more. */
    private void placeTiles(int day, DayColumn column, int period, Rectangle space) {
        int tiles = shownTiles(column, period);
        int columns = divideUp(tiles, space.height / metrics.cardHeight());
        int width = space.width / columns;
        int height = space.height / divideUp(tiles, columns);
        List<Meeting> singles = column.singles(period);
        boolean overflowing = tiles < column.tiles(period) || column.withoutLane(period) > 0;
        List<Meeting> shown = overflowing ? choose(singles, tiles - 1) : singles;
        for (int i = 0; i < tiles; i++) {
            Rectangle bounds = new Rectangle(
                    space.x + i % columns * width, space.y + i / columns * height, width - GAP, height - GAP);
            if (i < shown.size()) {
                cards.add(new Card(shown.get(i), bounds));
            } else {
                overflows.add(new Overflow(day, singles.size() - shown.size() + column.withoutLane(period), bounds));
            }
        }
    }

    private List<Meeting> choose(List<Meeting> meetings, int count) {
        return Stream.concat(
                        meetings.stream().filter(favoured), meetings.stream().filter(favoured.negate()))
                .limit(count)
                .sorted(Comparator.comparingInt(Meeting::index))
                .toList();
    }

    private static int divideUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    Metrics metrics() {
        return metrics;
    }

    List<Integer> days() {
        return days;
    }

    List<Card> cards() {
        return cards;
    }

    List<Overflow> overflows() {
        return overflows;
    }

    /** The slots of the days that are shown. */
    List<Integer> slots() {
        return days.stream()
                .flatMap(day -> IntStream.range(0, week.periods()).mapToObj(period -> week.slot(day, period)))
                .toList();
    }

    Point size() {
        int last = tops.length - 1;
        return new Point(lefts[widths.length], tops[last] + heights[last]);
    }

    Rectangle dayBounds(int day) {
        int index = days.indexOf(day);
        return new Rectangle(lefts[index], 0, widths[index], size().y);
    }

    Rectangle periodBounds(int period) {
        return new Rectangle(0, tops[period], size().x, heights[period]);
    }

    Rectangle slotBounds(int slot) {
        return dayBounds(week.day(slot)).intersection(periodBounds(week.period(slot)));
    }

    Optional<Card> cardOf(Meeting meeting) {
        return cards.stream().filter(card -> card.meeting().equals(meeting)).findFirst();
    }

    Optional<Card> cardAt(Point point) {
        return cards.stream().filter(card -> card.bounds().contains(point)).findFirst();
    }

    Optional<Integer> slotAt(Point point) {
        return slots().stream().filter(slot -> slotBounds(slot).contains(point)).findFirst();
    }

    /** The day whose heading or overflow tile is at a point. */
    Optional<Integer> dayLinkAt(Point point, boolean inHeader) {
        if (inHeader) {
            return days.stream().filter(day -> dayBounds(day).contains(point)).findFirst();
        }
        return overflows.stream()
                .filter(overflow -> overflow.bounds().contains(point))
                .map(Overflow::day)
                .findFirst();
    }

    /** The card that an arrow key leads to from another: the nearest on that side, straight ahead if possible. */
    Optional<Card> neighbour(Card from, int right, int down) {
        Rectangle here = from.bounds();
        return cards.stream()
                .filter(card -> ahead(here, card.bounds(), right, down) >= 0)
                .min(Comparator.comparingInt(
                        card -> ahead(here, card.bounds(), right, down) + 4 * aside(here, card.bounds(), right != 0)));
    }

    private static int ahead(Rectangle from, Rectangle to, int right, int down) {
        if (right != 0) {
            return right > 0 ? to.x - from.x - from.width : from.x - to.x - to.width;
        }
        return down > 0 ? to.y - from.y - from.height : from.y - to.y - to.height;
    }

    private static int aside(Rectangle from, Rectangle to, boolean sideways) {
        int mark = (sideways ? from.y : from.x) + PADDING;
        int start = sideways ? to.y : to.x;
        return Math.max(0, Math.max(start - mark, mark - start - (sideways ? to.height : to.width)));
    }
}
