package org.uctp.solver.search.tuned;

import java.util.Arrays;
import org.uctp.solver.search.state.Instance;

/**
 * What each meeting pays for standing on the {@link WaitingList}. A common part is steered so that a few meetings wait. A
 * meeting's own part rises while it waits and falls while others do, so that all wait about equally long: one that is
 * hard to place is dear to displace, and one that has never moved gets its turn.
 */
final class Fees {
    /** A large meeting takes more penalty with it when it leaves, and so pays more from the outset. */
    private static final double OF_STAKE = 0.15;

    private static final double FIRST_COMMON = 5;
    private static final double RISE_A_STEP = 0.0005;
    private static final double STEERING = 0.05;
    private static final double HARDEST_BRAKE = 2;

    private final double unit;
    private final double[] own;
    private double common;

    /** Fees whose steps are measured in a unit, which is a temperature. */
    Fees(Instance instance, double unit) {
        this.unit = unit;
        own = new double[instance.meetings];
        Arrays.setAll(own, meeting -> OF_STAKE * instance.attendance.stake(meeting));
        common = FIRST_COMMON * unit;
    }

    double of(int meeting) {
        return common + own[meeting];
    }

    /** Notes that a meeting has waited for one step. */
    void noteWaiting(int meeting) {
        own[meeting] += RISE_A_STEP * unit;
        common -= RISE_A_STEP * unit / own.length;
    }

    /** Makes waiting dearer if more have waited than were wanted, and cheaper if fewer. */
    void steer(double waiting, double wanted) {
        common += STEERING * unit * Math.min(HARDEST_BRAKE, waiting / wanted - 1);
    }
}
