package org.uctp.solver.search.state;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.uctp.solver.model.Meeting;

/**
 * Settles the rooms of a finished schedule, whose times stay as they are. A course gets one room where it can, and
 * each meeting the snuggest that leaves the others one. No more meetings leave their home room than had done so.
 */
public final class RoomPolish {
    /** A long meeting can block a room until it has had its own turn, so a second pass may find more. */
    private static final int PASSES = 2;

    private final Schedule schedule;
    private final Instance instance;

    private RoomPolish(Instance instance, Snapshot snapshot) {
        this.instance = instance;
        schedule = new Schedule(instance);
        schedule.load(snapshot);
    }

    /** The snapshot with its rooms settled. */
    public static Snapshot apply(Instance instance, Snapshot snapshot) {
        RoomPolish polish = new RoomPolish(instance, snapshot);
        List<int[]> courses = polish.coursesInTurn();
        for (int pass = 0; pass < PASSES; pass++) {
            courses.forEach(polish::settle);
        }
        return polish.schedule.snapshot();
    }

    /** Each course's meetings that hold a room: courses with several first, and the larger before the smaller. */
    private List<int[]> coursesInTurn() {
        return instance.problem.courses().stream()
                .map(course -> instance.problem.meetingsOf(course).stream()
                        .mapToInt(Meeting::index)
                        .filter(meeting -> schedule.room(meeting) != NONE)
                        .toArray())
                .filter(meetings -> meetings.length > 0)
                .sorted(Comparator.comparing((int[] meetings) -> meetings.length == 1)
                        .thenComparingInt(meetings -> -instance.seats[meetings[0]]))
                .toList();
    }

    private void settle(int[] meetings) {
        if (meetings.length == 1 || !gather(meetings)) {
            for (int meeting : meetings) {
                gather(new int[] {meeting});
            }
        }
    }

    /** Locks all the meetings into the snuggest room that can take them. */
    private boolean gather(int[] meetings) {
        BitRows suitable = instance.suitable;
        for (int room = suitable.next(meetings[0], 0); room != NONE; room = suitable.next(meetings[0], room + 1)) {
            if (gatherIn(meetings, room)) {
                return true;
            }
        }
        return false;
    }

    private boolean gatherIn(int[] meetings, int room) {
        schedule.begin();
        for (int meeting : meetings) {
            if (!instance.suitable.get(meeting, room) || !schedule.rooms.relocate(meeting, room)) {
                Arrays.stream(meetings).forEach(each -> schedule.rooms.lock(each, false));
                schedule.rollBack();
                return false;
            }
            schedule.rooms.lock(meeting, true);
        }
        return true;
    }
}
