package org.uctp.bench.peers;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Scores a plan incrementally, which is the fastest of Timefold's ways. The hard score counts the pairs of lessons in
 * one slot that share a student, and those that share a place. The soft score is the penalty.
 */
public final class PlanScore implements IncrementalScoreCalculator<Plan, HardSoftScore> {
    /** What one such pair costs. Scores are whole numbers, and a temperature must be able to be a fraction of a pair. */
    static final int CONFLICT = 100;

    /** Bit p of the index is set where a student is busy in period p, so a day's cost is one look-up. */
    private static final int[] DAY_COSTS =
            IntStream.range(0, 1 << Socha.PERIODS).map(PlanScore::dayCost).toArray();

    private int[] sizes;

    /** By meeting: its groups, and as bits the other meetings that they attend. */
    private int[][] groupsOf;

    private long[][] rivalsOf;

    /** By slot: its meetings as bits, how many each room holds, and how many each group has. */
    private long[][] meetingsIn;

    private int[][] roomLoads;
    private int[][] groupLoads;

    /** By day and group: the busy periods as bits. */
    private int[][] busyPeriods;

    private int conflicts;
    private int penalty;

    /** For Timefold. */
    public PlanScore() {}

    @Override
    public void resetWorkingSolution(Plan plan) {
        Socha problem = plan.problem;
        int words = problem.meetings / Long.SIZE + 1;
        sizes = problem.groups.stream().mapToInt(Socha.Group::size).toArray();
        groupsOf = new int[problem.meetings][];
        rivalsOf = new long[problem.meetings][];
        for (Plan.Lesson lesson : plan.lessons) {
            int meeting = lesson.meeting;
            groupsOf[meeting] = IntStream.range(0, sizes.length)
                    .filter(group -> problem.groups.get(group).meetings().get(meeting))
                    .toArray();
            BitSet rivals = new BitSet();
            Arrays.stream(groupsOf[meeting])
                    .forEach(group -> rivals.or(problem.groups.get(group).meetings()));
            rivals.clear(meeting);
            rivalsOf[meeting] = Arrays.copyOf(rivals.toLongArray(), words);
        }
        meetingsIn = new long[Socha.SLOTS][words];
        roomLoads = new int[Socha.SLOTS][problem.rooms];
        groupLoads = new int[Socha.SLOTS][sizes.length];
        busyPeriods = new int[Socha.DAYS][sizes.length];
        conflicts = 0;
        penalty = 0;
        plan.lessons.forEach(lesson -> count(lesson, 1));
    }

    @Override
    public void beforeEntityAdded(Object lesson) {}

    @Override
    public void afterEntityAdded(Object lesson) {
        count((Plan.Lesson) lesson, 1);
    }

    @Override
    public void beforeVariableChanged(Object lesson, String variable) {
        count((Plan.Lesson) lesson, -1);
    }

    @Override
    public void afterVariableChanged(Object lesson, String variable) {
        count((Plan.Lesson) lesson, 1);
    }

    @Override
    public void beforeEntityRemoved(Object lesson) {
        count((Plan.Lesson) lesson, -1);
    }

    @Override
    public void afterEntityRemoved(Object lesson) {}

    @Override
    public HardSoftScore calculateScore() {
        return HardSoftScore.of(-conflicts * CONFLICT, -penalty);
    }

    /** Counts a lesson in (+1) or out (-1). */
    private void count(Plan.Lesson lesson, int sign) {
        if (lesson.place == null) {
            return;
        }
        int meeting = lesson.meeting;
        int slot = lesson.place.slot();
        int before = roomLoads[slot][lesson.place.room()];
        roomLoads[slot][lesson.place.room()] = before + sign;
        conflicts += sign * Math.min(before, before + sign);
        long[] present = meetingsIn[slot];
        present[meeting / Long.SIZE] ^= 1L << meeting;
        for (int word = 0; word < present.length; word++) {
            conflicts += sign * Long.bitCount(present[word] & rivalsOf[meeting][word]);
        }
        int[] loads = groupLoads[slot];
        int[] busy = busyPeriods[slot / Socha.PERIODS];
        int bit = 1 << (slot % Socha.PERIODS);
        for (int group : groupsOf[meeting]) {
            loads[group] += sign;
            int now = loads[group] > 0 ? busy[group] | bit : busy[group] & ~bit;
            penalty += sizes[group] * (DAY_COSTS[now] - DAY_COSTS[busy[group]]);
            busy[group] = now;
        }
    }

    private static int dayCost(int busy) {
        int loneClass = Integer.bitCount(busy) == 1 ? 1 : 0;
        int longRuns = Integer.bitCount(busy & (busy >> 1) & (busy >> 2));
        int lastPeriod = busy >> (Socha.PERIODS - 1);
        return loneClass + longRuns + lastPeriod;
    }
}
