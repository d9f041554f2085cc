package org.uctp.solver.search.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.uctp.solver.Sketch;
import org.uctp.solver.score.Score;
import org.uctp.solver.search.flock.Bird;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;
import org.uctp.solver.search.state.Snapshot;

class NeighbourhoodsTest {
    private final Schedule schedule = new Schedule(Campus.INSTANCE);
    private final Neighbourhoods moves = new Neighbourhoods(schedule, new SplittableRandom(1));

    @BeforeEach
    void start() {
        schedule.load(Campus.started(new Bird(Campus.INSTANCE, new SplittableRandom(1)))
                .snapshot());
    }

    @Test
    void nb1MovesOneMeetingToAnotherSlotAndKeepsWhatIsNoWorse() {
        Set<String> outcomes = new TreeSet<>();
        repeat(moves::moveOneIfNoWorse, (before, after) -> {
            Campus.changed(before, after)
                    .forEach(meeting -> assertNotEquals(before.start(meeting), after.start(meeting)));
            outcomes.add(Campus.changed(before, after).size() + " moved, "
                    + after.standing().compareTo(before.standing()));
        });
        assertEquals(Set.of("0 moved, 0", "1 moved, 0", "1 moved, -1"), outcomes);
    }

    @Test
    void nb2SwapsTheSlotsAndRoomsOfTwoMeetings() {
        repeat(moves::swapTwo, (before, after) -> {
            List<Integer> pair = Campus.changed(before, after);
            assertEquals(2, pair.size());
            for (int i = 0; i < 2; i++) {
                assertEquals(before.start(pair.get(i)), after.start(pair.get(1 - i)));
                assertEquals(before.room(pair.get(i)), after.room(pair.get(1 - i)));
            }
        });
    }

    @Test
    void nb3SwapsAllMeetingsOfTwoSlots() {
        repeat(moves::swapSlots, (before, after) -> {
            int witness = Campus.changed(before, after).get(0);
            int first = before.start(witness);
            int second = after.start(witness);
            for (int meeting = 0; meeting < Campus.INSTANCE.meetings; meeting++) {
                int was = before.start(meeting);
                assertEquals(was == first || was == second ? first + second - was : was, after.start(meeting));
                assertEquals(before.room(meeting), after.room(meeting));
            }
        });
    }

    @Test
    void nb4MovesTwoToTenMeetings() {
        Set<Integer> sizes = new TreeSet<>();
        repeat(
                () -> moves.moveSeveral(2, 10),
                (before, after) -> sizes.add(Campus.changed(before, after).size()));
        assertEquals(Set.of(2, 3, 4, 5, 6, 7, 8, 9, 10), sizes);
    }

    @Test
    void eachGivesUpWhereNothingCanMove() {
        Schedule stuck = new Schedule(
                Instance.of(Sketch.week(1, 1).room("R", 1).courses("A").problem()));
        stuck.tryPlace(0, 0);
        Neighbourhoods none = new Neighbourhoods(stuck, new SplittableRandom(1));
        assertFalse(none.moveOneIfNoWorse() || none.swapTwo() || none.swapSlots() || none.moveSeveral(2, 10));
    }

    @Test
    void eachPerturbationIsMadeOfItsMoves() {
        assertMadeOf(Perturbation.SWAP_TWO_THEN_SLOTS, twin -> twin.swapTwo() && twin.swapSlots());
        assertMadeOf(Perturbation.SWAP_TWO, Neighbourhoods::swapTwo);
        assertMadeOf(Perturbation.MOVE_SEVERAL, twin -> twin.moveSeveral(2, 10));
    }

    /** With the same random stream, the perturbation and these moves give the same timetable. */
    private void assertMadeOf(Perturbation perturbation, Predicate<Neighbourhoods> expected) {
        Schedule first = new Schedule(Campus.INSTANCE);
        Schedule second = new Schedule(Campus.INSTANCE);
        first.load(schedule.snapshot());
        second.load(schedule.snapshot());
        perturbation.apply(
                new Neighbourhoods(first, new SplittableRandom(7)), new ModifiedMbo.Parameters(1, 0, 2, 10, false));
        assertTrue(expected.test(new Neighbourhoods(second, new SplittableRandom(7))));
        assertEquals(List.of(), Campus.changed(first.snapshot(), second.snapshot()));
    }

    private void repeat(BooleanSupplier move, BiConsumer<Snapshot, Snapshot> check) {
        for (int round = 0; round < 200; round++) {
            Snapshot before = schedule.snapshot();
            assertTrue(move.getAsBoolean());
            check.accept(before, schedule.snapshot());
            assertTrue(Score.of(Campus.INSTANCE.timetable(schedule.snapshot())).sound());
        }
    }
}
