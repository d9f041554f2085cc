package org.uctp.solver.search.tuned;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.SplittableRandom;
import org.uctp.solver.search.start.Repair;
import org.uctp.solver.search.state.Home;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Schedule;
import org.uctp.solver.search.state.Standing;

/**
 * Forces a meeting into a slot, lets a few repair steps find places for those that it ejects, and goes back unless the
 * outcome is accepted. It is slow, and serves where the {@link WaitingList} cannot: to choose which meetings stay
 * unplaced, to bring moved ones home, and to try everything in a tiny problem.
 */
final class EjectionChains {
    private static final int MOST_STEPS = 12;
    private static final int MOST_LIFTED = 3;
    /** A revision takes one in this many chains that move more or change more rooms, to get out of a dead end. */
    private static final int DETOUR_ODDS = 100;

    private final Schedule schedule;
    private final Instance instance;
    private final Home home;
    private final Repair repair;
    private final Metropolis metropolis;
    private final SplittableRandom random;
    private final int[] unsettled;

    EjectionChains(Schedule schedule, Repair repair, Metropolis metropolis, SplittableRandom random) {
        this.schedule = schedule;
        this.repair = repair;
        this.metropolis = metropolis;
        this.random = random;
        instance = schedule.instance;
        home = instance.home;
        unsettled = new int[instance.meetings];
    }

    void attempt() {
        int count = listUnsettled();
        if (count == 0) {
            return;
        }
        Standing before = schedule.standing();
        int waiting = schedule.waitingCount();
        int meeting = waiting > 0 && random.nextBoolean()
                ? schedule.waiting(random.nextInt(waiting))
                : unsettled[random.nextInt(count)];
        schedule.begin();
        repair.forget();
        schedule.lift(meeting);
        for (int more = random.nextInt(MOST_LIFTED); more > 0; more--) {
            schedule.lift(unsettled[random.nextInt(count)]);
        }
        forceSomewhere(meeting);
        int goal = Math.max(0, waiting - random.nextInt(2));
        for (int step = 0; step < MOST_STEPS && schedule.waitingCount() > goal; step++) {
            repair.step();
        }
        if (home.exists() && schedule.waitingCount() <= waiting) {
            bringHome();
        }
        if (!accepts(before, schedule.standing())) {
            schedule.rollBack();
        }
    }

    /** The meetings that have lost their time or room, or never had one. */
    private int listUnsettled() {
        int count = 0;
        for (int meeting = 0; meeting < instance.meetings; meeting++) {
            boolean settled = schedule.keepsItsTime(meeting)
                    && (schedule.room(meeting) == home.room[meeting] || instance.online[meeting]);
            if (!settled && instance.placeable(meeting)) {
                unsettled[count++] = meeting;
            }
        }
        return count;
    }

    private void forceSomewhere(int meeting) {
        int homeStart = home.start[meeting];
        boolean goHome = homeStart != NONE && instance.starts.get(meeting, homeStart) && random.nextBoolean();
        int room = NONE;
        if (!instance.online[meeting] && random.nextBoolean()) {
            room = mayUseHomeRoom(meeting) && random.nextBoolean()
                    ? home.room[meeting]
                    : instance.suitable.pick(meeting, random);
        }
        repair.force(meeting, goHome ? homeStart : instance.starts.pick(meeting, random), room);
    }

    /** Gives back the times and rooms that have come free. */
    private void bringHome() {
        int count = listUnsettled();
        for (int i = 0; i < count; i++) {
            int meeting = unsettled[i];
            int start = schedule.start(meeting);
            int room = schedule.room(meeting);
            if (start != NONE
                    && home.start[meeting] != NONE
                    && start != home.start[meeting]
                    && schedule.clashes.clear(meeting, home.start[meeting])) {
                schedule.lift(meeting);
                if (!schedule.tryPlace(meeting, home.start[meeting])) {
                    schedule.tryPlace(meeting, start, room);
                }
            }
            if (start != NONE && mayUseHomeRoom(meeting) && schedule.room(meeting) != home.room[meeting]) {
                schedule.rooms.relocate(meeting, home.room[meeting]);
            }
        }
    }

    private boolean mayUseHomeRoom(int meeting) {
        return home.room[meeting] != NONE && instance.suitable.get(meeting, home.room[meeting]);
    }

    private boolean accepts(Standing before, Standing after) {
        int rank = after.compareRank(before);
        if (rank == 0) {
            return after.penalty() - before.penalty() <= metropolis.drawAllowance();
        }
        boolean detour = after.unplaced() == before.unplaced() && after.moved() <= before.moved() + 1;
        return rank < 0 || (detour && random.nextInt(DETOUR_ODDS) == 0);
    }
}
