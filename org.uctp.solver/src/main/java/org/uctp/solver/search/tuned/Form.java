package org.uctp.solver.search.tuned;

import java.util.Optional;
import org.uctp.solver.search.state.Standing;

/**
 * How well a bird does over a tour. While meetings wait for a fee, its standing at any one moment is mostly chance, so it
 * is judged as a complete timetable with its mean penalty.
 */
final class Form {
    private Standing complete;
    private double penalties;
    private long count;
    private Optional<Standing> lastTour = Optional.empty();

    /** Notes the penalty of a moment, and the standing of any complete timetable. */
    void note(Standing ofComplete, long penalty) {
        complete = ofComplete;
        penalties += penalty;
        count++;
    }

    /** Ends the tour. If nothing was noted in it, the bird is judged as it stands. */
    void endTour(Standing now) {
        lastTour = Optional.of(count == 0 ? now : complete.plus(Math.round(penalties / count) - complete.penalty()));
        penalties = 0;
        count = 0;
    }

    Optional<Standing> ofLastTour() {
        return lastTour;
    }

    void copy(Form other) {
        lastTour = other.lastTour;
    }
}
