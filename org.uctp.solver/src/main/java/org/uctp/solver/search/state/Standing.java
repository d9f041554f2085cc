package org.uctp.solver.search.state;

/**
 * How good a schedule is. Each part counts before all that follow it, and less is better.
 *
 * @param unplaced the meetings without a place
 * @param unplacedPins how many of those are pinned
 * @param moved the meetings that have lost their time in the timetable under revision
 * @param roomChanges those that have another room than they had there
 * @param unplacedSeats the seats that the unplaced meetings need, so that a large course is not dropped to save penalty
 * @param penalty the penalty
 */
public record Standing(int unplaced, int unplacedPins, int moved, int roomChanges, long unplacedSeats, long penalty)
        implements Comparable<Standing> {
    /** Whether this is strictly better. */
    public boolean beats(Standing other) {
        return compareTo(other) < 0;
    }

    /** The same but for a rise in penalty. */
    public Standing plus(long rise) {
        return new Standing(unplaced, unplacedPins, moved, roomChanges, unplacedSeats, penalty + rise);
    }

    /** Compares all but the penalty. */
    public int compareRank(Standing other) {
        int order = unplaced - other.unplaced;
        order = order != 0 ? order : unplacedPins - other.unplacedPins;
        order = order != 0 ? order : moved - other.moved;
        order = order != 0 ? order : roomChanges - other.roomChanges;
        return order != 0 ? order : Long.compare(unplacedSeats, other.unplacedSeats);
    }

    @Override
    public int compareTo(Standing other) {
        int order = compareRank(other);
        return order != 0 ? order : Long.compare(penalty, other.penalty);
    }
}
