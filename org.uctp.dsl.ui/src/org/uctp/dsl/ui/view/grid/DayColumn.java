package org.uctp.dsl.ui.view.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.uctp.solver.model.Meeting;

/**
 * Shares the width of one day among its meetings. A long meeting gets a lane at the left, through all of its periods;
 * the meetings of one period share what the lanes leave of their slot.
 */
final class DayColumn {
    private final Sheet sheet;
    private final Metrics metrics;
    private final int width;
    private final boolean roomy;
    private final List<List<Meeting>> singles = new ArrayList<>();
    private final List<Lane> lanes = new ArrayList<>();
    private final int[] lanesUsed;
    private final int[] laneWidth;
    private final int[] withoutLane;

    /** A long meeting, with its first and last period and its lane from the left. */
    record Lane(Meeting meeting, int first, int last, int index) {}

    /**
     * Arranges a day's meetings.
     *
     * @param roomy whether cards and lanes are to be wide, though that makes the rows higher
     * @param favoured the meetings that must be seen, even if not all can be
     */
    DayColumn(
            Sheet sheet,
            List<Meeting> meetings,
            Metrics metrics,
            int width,
            boolean roomy,
            Predicate<Meeting> favoured) {
        this.sheet = sheet;
        this.metrics = metrics;
        this.width = width;
        this.roomy = roomy;
        int periods = sheet.week().periods();
        lanesUsed = new int[periods];
        laneWidth = new int[periods];
        withoutLane = new int[periods];
        for (int period = 0; period < periods; period++) {
            singles.add(new ArrayList<>());
        }
        List<Meeting> tall = new ArrayList<>();
        for (Meeting meeting : meetings) {
            (last(meeting) > first(meeting) ? tall : singles.get(first(meeting))).add(meeting);
        }
        tall.sort(Comparator.comparingInt(this::first).thenComparingInt(meeting -> -meeting.length()));
        int mostLanes = Math.max(1, (width - metrics.cardWidth()) / metrics.laneWidth());
        List<Meeting> left = assignLanes(tall, mostLanes);
        if (left.stream().anyMatch(favoured)) {
            tall.sort(Comparator.comparing(meeting -> !favoured.test(meeting)));
            left = assignLanes(tall, mostLanes);
        }
        for (Meeting meeting : left) {
            for (int period = first(meeting); period <= last(meeting); period++) {
                withoutLane[period]++;
            }
        }
        sizeLanes();
    }

    private int first(Meeting meeting) {
        return sheet.week().period(sheet.slot(meeting));
    }

    private int last(Meeting meeting) {
        return Math.min(first(meeting) + meeting.length(), sheet.week().periods()) - 1;
    }

    /** Gives each meeting the first free lane, and returns those that found none. */
    private List<Meeting> assignLanes(List<Meeting> tall, int mostLanes) {
        lanes.clear();
        List<Meeting> left = new ArrayList<>();
        long[] busyPeriods = new long[Math.min(mostLanes, tall.size())];
        for (Meeting meeting : tall) {
            long periods = (2L << last(meeting)) - (1L << first(meeting));
            int index = 0;
            while (index < busyPeriods.length && (busyPeriods[index] & periods) != 0) {
                index++;
            }
            if (index < busyPeriods.length) {
                busyPeriods[index] |= periods;
                lanes.add(new Lane(meeting, first(meeting), last(meeting), index));
            } else {
                left.add(meeting);
            }
        }
        return left;
    }

    /** Lanes are equally wide through each stretch of periods that long meetings tie together. */
    private void sizeLanes() {
        boolean[] tiedToNext = new boolean[lanesUsed.length];
        for (Lane lane : lanes) {
            for (int period = lane.first(); period <= lane.last(); period++) {
                lanesUsed[period] = Math.max(lanesUsed[period], lane.index() + 1);
                tiedToNext[period] |= period < lane.last();
            }
        }
        int start = 0;
        int mostLanes = 0;
        int mostTiles = 0;
        for (int period = 0; period < lanesUsed.length; period++) {
            mostLanes = Math.max(mostLanes, lanesUsed[period]);
            mostTiles = Math.max(mostTiles, tiles(period));
            if (!tiedToNext[period]) {
                Arrays.fill(laneWidth, start, period + 1, laneWidth(mostLanes, mostTiles));
                start = period + 1;
                mostLanes = 0;
                mostTiles = 0;
            }
        }
    }

    private int laneWidth(int laneCount, int tiles) {
        int spareColumns = width / metrics.roomyWidth() - laneCount;
        if (tiles == 0) {
            return width / Math.max(1, laneCount);
        }
        if (spareColumns > 0 && (roomy || tiles <= spareColumns)) {
            return width / (laneCount + Math.min(tiles, spareColumns));
        }
        return metrics.laneWidth();
    }

    List<Lane> lanes() {
        return lanes;
    }

    int laneWidth(int period) {
        return laneWidth[period];
    }

    /** The meetings that last just this period. */
    List<Meeting> singles(int period) {
        return singles.get(period);
    }

    /** How many long meetings of this period found no lane. */
    int withoutLane(int period) {
        return withoutLane[period];
    }

    /** How many tiles share what the lanes leave of a slot: the singles, and one for meetings without a lane. */
    int tiles(int period) {
        return singles.get(period).size() + Math.min(1, withoutLane[period]);
    }

    /** Where the lanes end in a period. */
    int indent(int period) {
        return lanesUsed[period] * laneWidth[period];
    }

    /** How many cards fit side by side in what the lanes leave of a slot. */
    int mostColumns(int period) {
        return Math.max(1, (width - indent(period)) / (roomy ? metrics.roomyWidth() : metrics.cardWidth()));
    }
}
