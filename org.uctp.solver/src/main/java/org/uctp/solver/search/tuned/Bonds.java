package org.uctp.solver.search.tuned;

import org.uctp.solver.search.state.Exchange;
import org.uctp.solver.search.state.Schedule;

/** The {@link Affinities} as a force on one schedule: parting two meetings costs, and bringing them together pays. */
final class Bonds {
    private final Schedule schedule;
    private final Affinities affinities;
    private double strongest;

    /** Bonds that have no strength yet. */
    Bonds(Schedule schedule, Affinities affinities) {
        this.schedule = schedule;
        this.affinities = affinities;
    }

    /** Sets what the strongest bond is worth, in points of penalty. */
    void setStrength(double points) {
        strongest = affinities.known() ? points : 0;
    }

    double strongest() {
        return strongest;
    }

    /** What the bonds of a meeting with those that start in a slot are worth. */
    double in(int meeting, int slot) {
        return strongest == 0
                ? 0
                : strongest * affinities.with(meeting, schedule.starting.all(slot), schedule.starting.size(slot));
    }

    double between(int meeting, int other) {
        return strongest == 0 ? 0 : strongest * affinities.between(meeting, other);
    }

    /** The worth of the bonds that a move would break, less that of those it would make. */
    double lostBy(Exchange move) {
        double lost = 0;
        for (int i = 0; i < move.size() && strongest > 0; i++) {
            int meeting = move.meeting(i);
            lost += in(meeting, schedule.start(meeting)) - in(meeting, move.target(i));
            // Two that both cross neither part nor meet, though each has just counted that they do.
            for (int k = 0; k < i; k++) {
                lost += (move.target(k) == move.target(i) ? -2 : 2) * between(meeting, move.meeting(k));
            }
        }
        return lost;
    }
}
