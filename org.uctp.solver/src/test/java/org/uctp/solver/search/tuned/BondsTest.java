package org.uctp.solver.search.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.solver.search.state.Instance.NONE;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.Sketch;
import org.uctp.solver.search.start.Colouring;
import org.uctp.solver.search.start.Windows;
import org.uctp.solver.search.state.Exchange;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;

class BondsTest {
    private static final double ROUNDING = 1e-4;

    private final Instance three = Instance.of(Sketch.week(1, 3)
            .room("R1", 1)
            .room("R2", 1)
            .room("R3", 1)
            .courses("A", "B", "C")
            .problem());

    @Test
    void bindsThePairsThatMeetAndPartAgain() {
        Affinities affinities = new Affinities(three);
        affinities.note(inSlots(0, 0, 1));
        affinities.note(inSlots(2, 2, 2));
        assertEquals(0, affinities.between(0, 1), "always together");
        assertEquals(1, affinities.between(0, 2));
        assertEquals(1, affinities.between(2, 0));

        affinities.note(inSlots(0, 1, 2));
        affinities.note(inSlots(0, 1, 2));
        assertEquals(0.75, affinities.between(0, 2));
    }

    @Test
    void holdsNothingBeforeATimetableIsKnown() {
        Bonds bonds = new Bonds(inSlots(0, 0, 0), new Affinities(three));
        bonds.setStrength(5);
        assertEquals(0, bonds.in(0, 0));
        assertEquals(0, bonds.between(0, 1));
    }

    @Test
    void pricesAMoveAsARecountOfAllPairsDoes() {
        int changed = 0;
        for (long seed = 0; seed < 100; seed++) {
            Instance instance = Instance.of(RandomProblems.aroundTimetable(seed).problem());
            SplittableRandom random = new SplittableRandom(seed);
            Affinities affinities = new Affinities(instance);
            IntStream.range(0, 6).forEach(count -> affinities.note(coloured(instance, random)));
            Schedule schedule = coloured(instance, random);
            Bonds bonds = new Bonds(schedule, affinities);
            bonds.setStrength(3);
            for (int trial = 0; trial < 20; trial++) {
                changed += Math.abs(checkAMove(schedule, bonds, random)) > ROUNDING ? 1 : 0;
            }
        }
        assertTrue(changed > 200, "only " + changed + " moves changed a bond");
    }

    private static double checkAMove(Schedule schedule, Bonds bonds, SplittableRandom random) {
        int slots = schedule.instance.slots;
        int slot = random.nextInt(slots);
        int otherSlot = (slot + 1 + random.nextInt(slots - 1)) % slots;
        int[] starts = IntStream.range(0, schedule.instance.meetings)
                .map(schedule::start)
                .toArray();
        double before = worth(bonds, starts);
        Exchange move = new Exchange(schedule);
        move.between(slot, otherSlot);
        for (int meeting = 0; meeting < starts.length; meeting++) {
            if ((starts[meeting] == slot || starts[meeting] == otherSlot) && random.nextInt(3) > 0) {
                move.add(meeting);
                starts[meeting] = slot + otherSlot - starts[meeting];
            }
        }
        double lost = before - worth(bonds, starts);
        assertEquals(lost, bonds.lostBy(move), ROUNDING);
        return lost;
    }

    private static double worth(Bonds bonds, int[] starts) {
        double worth = 0;
        for (int meeting = 0; meeting < starts.length; meeting++) {
            for (int other = 0; other < meeting; other++) {
                worth +=
                        starts[meeting] != NONE && starts[meeting] == starts[other] ? bonds.between(meeting, other) : 0;
            }
        }
        return worth;
    }

    private static Schedule coloured(Instance instance, SplittableRandom random) {
        Schedule schedule = new Schedule(instance);
        new Colouring(schedule, new Windows(instance), random).run();
        return schedule;
    }

    private Schedule inSlots(int... slots) {
        Schedule schedule = new Schedule(three);
        for (int meeting = 0; meeting < slots.length; meeting++) {
            schedule.begin();
            assertTrue(schedule.tryPlace(meeting, slots[meeting]));
        }
        return schedule;
    }
}
