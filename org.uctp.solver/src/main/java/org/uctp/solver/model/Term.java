package org.uctp.solver.model;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;

/**
 * The dates over which the week repeats.
 *
 * @param first the term's first day
 * @param last its last day
 * @param zone the time zone of the week's clock times
 * @param holidays the dates without teaching
 */
public record Term(LocalDate first, LocalDate last, ZoneId zone, List<Holiday> holidays) {
    /** Checks and copies the values. */
    public Term {
        requireInOrder(first, last);
        Objects.requireNonNull(zone, "zone");
        holidays = List.copyOf(holidays);
    }

    /**
     * One or more days without teaching.
     *
     * @param first the first of them
     * @param last the last of them
     */
    public record Holiday(LocalDate first, LocalDate last) {
        /** Checks the dates' order. */
        public Holiday {
            requireInOrder(first, last);
        }
    }

    private static void requireInOrder(LocalDate first, LocalDate last) {
        if (last.isBefore(first)) {
            throw new IllegalArgumentException(first + " to " + last + " ends before it starts");
        }
    }
}
