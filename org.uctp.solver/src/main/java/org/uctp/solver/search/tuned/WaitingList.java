package org.uctp.solver.search.tuned;

import java.util.SplittableRandom;
import org.uctp.solver.search.state.Departures;
import org.uctp.solver.search.state.Forecast;
import org.uctp.solver.search.state.Instance;
import org.uctp.solver.search.state.Reach;
import org.uctp.solver.search.state.Schedule;

/**
 * Lets a few meetings leave a complete timetable for a fee. One that waits takes a free place, or the place of another,
 * which then waits in turn. In a full week a swap needs two meetings that each suit the other's slot; a step of such a
 * chain needs only one, so the chain gets where no move between complete timetables does.
 */
final class WaitingList {
    /** A step gains no more from its bonds than so many of the strongest, nearly always; a dearer one is not looked into. */
    private static final double SLACK = 3;

    private final Schedule schedule;
    private final Instance instance;
    private final Metropolis metropolis;
    private final Fees fees;
    private final Bonds bonds;
    private final SplittableRandom random;
    private final Forecast forecast;
    private final Departures departures;
    private final Reach reach;
    private final Shortlist slots;

    WaitingList(Schedule schedule, Metropolis metropolis, Fees fees, Bonds bonds, SplittableRandom random) {
        this.schedule = schedule;
        this.metropolis = metropolis;
        this.fees = fees;
        this.bonds = bonds;
        this.random = random;
        instance = schedule.instance;
        forecast = new Forecast(schedule);
        departures = new Departures(schedule);
        reach = new Reach(schedule);
        slots = new Shortlist(schedule, random);
    }

    /** Takes a placed meeting out if that is worth its fee, and says whether it did. */
    boolean tryToJoin(int meeting) {
        double spare = metropolis.drawRise() - departures.alone(meeting) - fees.of(meeting);
        if (spare < 0 || spare < bonds.in(meeting, schedule.start(meeting))) {
            return false;
        }
        schedule.begin();
        schedule.lift(meeting);
        return true;
    }

    /** Looks for a place for one of the waiting meetings, of which there must be some, and says whether it found one. */
    boolean step() {
        int meeting = schedule.waiting(random.nextInt(schedule.waitingCount()));
        fees.noteWaiting(meeting);
        double allowance = metropolis.drawRise() + fees.of(meeting);
        long[] shares = forecast.of(meeting);
        departures.await(meeting);
        slots.fill(meeting, shares, (long) Math.floor(allowance), 1);
        while (slots.hasMore()) {
            int slot = slots.draw();
            if (schedule.inOrder(meeting, slot) && enter(meeting, slot, shares[slot], allowance)) {
                return true;
            }
        }
        return false;
    }

    private boolean enter(int meeting, int slot, long share, double allowance) {
        boolean roomIsFree = reach.explore(meeting, slot);
        if (schedule.clashes.at(meeting, slot) == 1) {
            int other = schedule.clashes.only(meeting, slot);
            return reach.fitsWithout(other) && displace(meeting, slot, other, share, allowance);
        }
        if (roomIsFree) {
            schedule.begin();
            return place(meeting, slot, schedule.penalty() + allowance + bonds.in(meeting, slot));
        }
        // The rooms are tried from a random one on, or the same meeting would always have to go.
        int first = random.nextInt(instance.rooms);
        for (int word = 0, words = instance.suitable.words(); word < words; word++) {
            int turned = (word + first / Long.SIZE) % words;
            for (long rooms = Long.rotateRight(reach.makingWay(turned), first); rooms != 0; rooms &= rooms - 1) {
                int room = turned * Long.SIZE + (Long.numberOfTrailingZeros(rooms) + first) % Long.SIZE;
                if (displace(meeting, slot, schedule.occupancy.occupant(slot, room), share, allowance)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean displace(int meeting, int slot, int other, long share, double allowance) {
        double left = allowance - fees.of(other);
        long rise = share + departures.makingWay(other);
        if (rise > left + SLACK * bonds.strongest()) {
            return false;
        }
        left += bonds.in(meeting, slot) - bonds.between(meeting, other) - bonds.in(other, slot);
        if (rise > left) {
            return false;
        }
        double mostPenalty = schedule.penalty() + left;
        schedule.begin();
        schedule.lift(other);
        return place(meeting, slot, mostPenalty);
    }

    /** Ends a trial. The prices so far may have been estimates, so the penalty itself has the last word. */
    private boolean place(int meeting, int slot, double mostPenalty) {
        if (schedule.tryPlace(meeting, slot) && schedule.penalty() <= mostPenalty) {
            return true;
        }
        schedule.rollBack();
        return false;
    }
}
