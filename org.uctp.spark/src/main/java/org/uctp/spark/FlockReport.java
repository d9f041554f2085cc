package org.uctp.spark;

import java.io.Serializable;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.uctp.solver.Progress;
import org.uctp.solver.Result;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

/**
 * A flock's best timetable so far.
 *
 * @param landed whether the flock has had its whole search
 * @param done the share of its budget that is spent
 */
record FlockReport(
        int flock, boolean landed, double done, long iterations, Duration elapsed, Rank rank, PackedTimetable timetable)
        implements Serializable {
    /** The best comes first. Ties do not depend on the order of arrival, so that a seed repeats. */
    static final Comparator<FlockReport> BY_QUALITY = Comparator.comparing(FlockReport::rank, Rank.ORDER)
            .thenComparing(report -> !report.landed())
            .thenComparingInt(FlockReport::flock);

    /** What the solver minimises, the weightiest first. */
    record Rank(int unplaced, long unplacedPins, long unplacedSeats, long penalty) implements Serializable {
        static final Comparator<Rank> ORDER = Comparator.comparingInt(Rank::unplaced)
                .thenComparingLong(Rank::unplacedPins)
                .thenComparingLong(Rank::unplacedSeats)
                .thenComparingLong(Rank::penalty);

        static Rank of(Timetable timetable, long penalty) {
            Problem problem = timetable.problem();
            List<Meeting> unplaced = problem.meetings().stream()
                    .filter(meeting -> timetable.placement(meeting).isEmpty())
                    .toList();
            long pins = unplaced.stream()
                    .filter(meeting -> !problem.pinsOf(meeting).isEmpty())
                    .count();
            long seats = unplaced.stream()
                    .mapToLong(meeting -> problem.seatsNeeded(meeting.course()))
                    .sum();
            return new Rank(unplaced.size(), pins, seats, penalty);
        }

        boolean flawless() {
            return unplaced == 0 && penalty == 0;
        }
    }

    static FlockReport of(int flock, Progress progress) {
        return new FlockReport(
                flock,
                false,
                progress.done(),
                progress.iteration(),
                progress.elapsed(),
                Rank.of(progress.best(), progress.penalty()),
                new PackedTimetable(progress.best()));
    }

    static FlockReport of(int flock, Result result) {
        return new FlockReport(
                flock,
                !result.stopped(),
                1,
                result.iterations(),
                result.elapsed(),
                Rank.of(result.timetable(), result.score().penalty()),
                new PackedTimetable(result.timetable()));
    }
}
