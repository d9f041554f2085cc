package org.uctp.solver.search.tuned;

import java.util.stream.IntStream;
import org.uctp.solver.model.Rules;
import org.uctp.solver.search.state.Attendance;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

/**
 * The temperatures that suit a problem. They rise with what is at stake in moving a meeting, and fall with the number of
 * slots that a meeting can reach: one that has few must be allowed to pay more for any of them.
 *
 * @param hot the top of the band in which the timetable takes shape
 * @param cool its bottom
 * @param frozen where hardly a rise is accepted
 */
record Temperatures(double hot, double cool, double frozen) {
    private static final double STAKES_A_SLOT = 2.25;
    private static final double STAKES_OFF = 0.072;
    private static final double MOST_OF_STAKE = 0.85;
    private static final double LEAST_OF_SPREAD = 0.3;
    private static final double BAND = 1.8;
    private static final double FROZEN_OF_STAKE = 0.009;
    private static final double FROZEN_OF_WEIGHT_LEAST = 0.1;
    private static final double FROZEN_OF_WEIGHT_MOST = 0.6;

    /** The temperatures for a problem, going by a timetable of it that has not been annealed yet. */
    static Temperatures of(Schedule schedule) {
        Instance instance = schedule.instance;
        Attendance attendance = instance.attendance;
        double stake = IntStream.range(0, instance.meetings)
                .mapToDouble(attendance::stake)
                .average()
                .orElse(0);
        double spread = IntStream.range(0, instance.meetings)
                .mapToDouble(attendance::spread)
                .average()
                .orElse(0);
        Rules rules = instance.problem.rules();
        double lightest = rules.inForce().stream()
                .mapToInt(rules::weight)
                .filter(weight -> weight > 0)
                .min()
                .orElse(1);
        double frozen = Math.max(
                lightest * FROZEN_OF_WEIGHT_LEAST, Math.min(lightest * FROZEN_OF_WEIGHT_MOST, stake * FROZEN_OF_STAKE));
        double ofStake = Math.min(MOST_OF_STAKE, STAKES_A_SLOT / slotsInReach(schedule) - STAKES_OFF);
        double hot = Math.max(BAND * frozen, Math.max(stake * ofStake, spread * LEAST_OF_SPREAD));
        return new Temperatures(hot, hot / BAND, frozen);
    }

    /** How many other slots have at most one clash for a meeting, in the mean, where a large meeting counts for more. */
    private static double slotsInReach(Schedule schedule) {
        double slots = 0;
        double weights = 0;
        for (int meeting = 0; meeting < schedule.instance.meetings; meeting++) {
            double weight = schedule.instance.attendance.stake(meeting);
            weights += weight;
            for (int slot = 0; slot < schedule.instance.slots; slot++) {
                slots += slot != schedule.start(meeting) && schedule.clashes.at(meeting, slot) <= 1 ? weight : 0;
            }
        }
        return weights == 0 ? 0 : slots / weights;
    }
}
