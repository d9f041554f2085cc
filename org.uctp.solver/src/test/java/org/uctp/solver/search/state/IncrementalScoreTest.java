package org.uctp.solver.search.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.solver.search.state.Instance.NONE;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.revision.Change;
import org.uctp.solver.score.Score;
import org.uctp.solver.search.start.Repair;
import org.uctp.solver.search.start.Windows;

/** Holds the schedule to the plain scorer, after any moves, over random weeks and all constructs. */
class IncrementalScoreTest {
    private int exchanges;

    @Test
    void equalsThePlainScoreAfterAnyMoves() {
        for (long seed = 0; seed < 250; seed++) {
            Timetable earlier = RandomProblems.scattered(RandomProblems.any(seed), seed);
            Schedule schedule = new Schedule(new Instance(earlier));
            SplittableRandom random = new SplittableRandom(seed);
            Repair repair = new Repair(schedule, new Windows(schedule.instance), random);
            for (int round = 0; round < 12; round++) {
                for (int step = 0; step < 10 && schedule.waitingCount() > 0; step++) {
                    repair.step();
                }
                for (int move = 0; move < 60; move++) {
                    exchange(schedule, random, "seed " + seed);
                }
                assertForecastsShares(schedule, random.nextInt(schedule.instance.meetings), "seed " + seed);
                schedule.lift(random.nextInt(schedule.instance.meetings));
                assertAgrees(schedule, earlier, "seed " + seed);
            }
        }
        assertTrue(exchanges > 10_000, "only " + exchanges + " moves were feasible");
    }

    @Test
    void pricesAMeetingThatLeavesAndOneThatTakesItsPlace() {
        int replacements = 0;
        for (long seed = 0; seed < 600; seed++) {
            Instance instance = Instance.of(RandomProblems.any(seed));
            Schedule schedule = new Schedule(instance);
            SplittableRandom random = new SplittableRandom(seed);
            stir(schedule, new Repair(schedule, new Windows(instance), random), random);
            int newcomer = random.nextInt(instance.meetings);
            schedule.lift(newcomer);
            for (int other = 0; other < instance.meetings && !instance.attendance.toleratesClashes; other++) {
                if (schedule.start(other) != NONE) {
                    replacements += replace(schedule, other, newcomer, "seed " + seed) ? 1 : 0;
                }
            }
        }
        assertTrue(replacements > 100, "only " + replacements + " replacements were feasible");
    }

    @Test
    void rollsBackAndLoadsExactly() {
        for (long seed = 0; seed < 250; seed++) {
            Instance instance = Instance.of(RandomProblems.any(seed));
            Schedule schedule = new Schedule(instance);
            SplittableRandom random = new SplittableRandom(seed);
            Repair repair = new Repair(schedule, new Windows(instance), random);
            stir(schedule, repair, random);
            Snapshot before = schedule.snapshot();
            schedule.begin();
            stir(schedule, repair, random);
            Snapshot after = schedule.snapshot();
            schedule.rollBack();
            assertSame(before, schedule, "seed " + seed);
            schedule.load(after);
            assertSame(after, schedule, "seed " + seed);
        }
    }

    @Test
    void theReachOfAMeetingOfOnePeriodSaysExactlyWhetherItGetsARoom() {
        int checked = 0;
        for (long seed = 0; seed < 400; seed++) {
            Instance instance = Instance.of(RandomProblems.any(seed));
            if (instance.problem.meetings().stream().allMatch(meeting -> meeting.length() == 1)) {
                Schedule schedule = new Schedule(instance);
                for (int meeting = 0; meeting < instance.meetings; meeting++) {
                    int slot = instance.starts.next(meeting, 0);
                    if (slot != NONE && schedule.clashes.clear(meeting, slot) && schedule.inOrder(meeting, slot)) {
                        assertEquals(
                                new Reach(schedule).explore(meeting, slot),
                                schedule.tryPlace(meeting, slot),
                                "seed " + seed);
                        checked++;
                    }
                }
            }
        }
        assertTrue(checked > 1000);
    }

    /** Checks the prices of a replacement against making it, takes it back, and says whether it was feasible. */
    private static boolean replace(Schedule schedule, int leaving, int newcomer, String seed) {
        Instance instance = schedule.instance;
        int slot = schedule.start(leaving);
        Departures departures = new Departures(schedule);
        departures.await(newcomer);
        long afterLeaving = schedule.penalty() + departures.alone(leaving);
        long afterBoth = schedule.penalty() + departures.makingWay(leaving) + new Forecast(schedule).of(newcomer)[slot];
        schedule.begin();
        schedule.lift(leaving);
        assertEquals(afterLeaving, schedule.penalty(), seed);
        boolean exact = instance.length[leaving] == 1
                && instance.length[newcomer] == 1
                && instance.attendance.studentDay.tabulated();
        boolean made = exact && schedule.tryPlace(newcomer, slot);
        if (made) {
            assertEquals(afterBoth, schedule.penalty(), seed);
        }
        schedule.rollBack();
        return made;
    }

    private static void stir(Schedule schedule, Repair repair, SplittableRandom random) {
        for (int step = 0; step < 60; step++) {
            if (schedule.waitingCount() == 0 || step % 5 == 0) {
                schedule.lift(random.nextInt(schedule.instance.meetings));
            } else {
                repair.step();
            }
        }
    }

    private void exchange(Schedule schedule, SplittableRandom random, String seed) {
        Instance instance = schedule.instance;
        int from = schedule.start(random.nextInt(instance.meetings));
        int to = random.nextBoolean()
                ? random.nextInt(instance.slots)
                : schedule.start(random.nextInt(instance.meetings));
        if (from == NONE || to == NONE || from == to) {
            return;
        }
        Exchange move = new Exchange(schedule);
        move.between(from, to);
        for (int meeting = 0; meeting < instance.meetings; meeting++) {
            int start = schedule.start(meeting);
            if ((start == from || start == to)
                    && instance.starts.get(meeting, from + to - start)
                    && random.nextInt(4) > 0) {
                move.add(meeting);
            }
        }
        Standing before = schedule.standing();
        long price = move.price();
        if (move.make()) {
            assertEquals(before.penalty() + price, schedule.standing().penalty(), seed);
            exchanges += Integer.signum(move.size());
        } else {
            assertEquals(before, schedule.standing(), seed);
        }
    }

    private static void assertForecastsShares(Schedule schedule, int meeting, String seed) {
        Instance instance = schedule.instance;
        if (schedule.start(meeting) != NONE && instance.attendance.studentDay.tabulated()) {
            long[] shares = new Forecast(schedule).of(meeting);
            for (int slot = instance.starts.next(meeting, 0);
                    slot != NONE;
                    slot = instance.starts.next(meeting, slot + 1)) {
                if (slot != schedule.start(meeting)) {
                    assertEquals(new Exchange(schedule).share(meeting, slot), shares[slot], seed);
                }
            }
        }
    }

    private static void assertAgrees(Schedule schedule, Timetable earlier, String seed) {
        Timetable timetable = schedule.instance.timetable(schedule.snapshot());
        Score score = Score.of(timetable);
        assertEquals(List.of(), score.violations(), seed);
        assertEquals(score.penalty(), schedule.standing().penalty(), seed);
        assertEquals(score.unplaced().size(), schedule.standing().unplaced(), seed);
        long moved = Change.between(earlier, timetable).stream()
                .filter(change -> change.kind() == Change.Kind.MOVED || change.kind() == Change.Kind.UNPLACED)
                .count();
        assertEquals(moved, schedule.standing().moved(), seed);
    }

    private static void assertSame(Snapshot expected, Schedule schedule, String seed) {
        assertEquals(schedule.instance.timetable(expected), schedule.instance.timetable(schedule.snapshot()), seed);
        assertEquals(expected.standing(), schedule.standing(), seed);
    }
}
