package org.uctp.dsl.ui.view.grid;

import java.util.List;
import java.util.Optional;
import org.uctp.solver.diagnosis.Opening;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Week;

/** A meeting that has been picked up: where it could go, and where it is held. */
final class Move {
    final Meeting meeting;
    /** One for each slot; empty while they are being worked out. */
    List<Opening> openings = List.of();
    /** The slot where the meeting would start if it were dropped now; empty while it is outside the week. */
    Optional<Integer> target;
    /** Whether it was dropped before the openings were known. */
    boolean dropped;
    /** Whether it was dragged, and so springs back from a slot where it cannot go. */
    boolean dragged;

    Move(Meeting meeting, Optional<Integer> target) {
        this.meeting = meeting;
        this.target = target;
    }

    Optional<Opening> opening() {
        return target.filter(slot -> !openings.isEmpty()).map(openings::get);
    }

    /** What dropping the meeting where it is held would do. */
    String verdict(Week week) {
        if (openings.isEmpty()) {
            return "Looking where " + meeting.label() + " can go…";
        }
        long possible = openings.stream()
                .filter(opening -> opening.placement().isPresent())
                .count();
        return opening()
                .map(opening -> meeting.label() + " at " + week.slotName(opening.slot())
                        + (opening.placement().isPresent() ? " is " : " is impossible: ") + Verdicts.of(opening))
                .orElse(meeting.label() + " can go to " + (possible == 0 ? "none" : possible) + " of the "
                        + openings.size() + " slots");
    }
}
