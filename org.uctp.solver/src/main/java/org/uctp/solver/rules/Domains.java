package org.uctp.solver.rules;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Week;

/**
 * The starts and rooms that each meeting could have if it were the only one: what {@link Restrictions} says in words,
 * as bit sets. Callers must not change the sets.
 */
public final class Domains {
    private final Week week;
    private final List<Room> roomOrder;
    private final Map<String, BitSet> roomsByFeature = new HashMap<>();
    private final Map<String, Integer> roomsByName = new HashMap<>();
    private final BitSet[] openRoomsBySlot;
    private final BitSet[] starts;
    private final BitSet[] rooms;
    private final BitSet[] open;

    /**
     * Works out the domains.
     *
     * @param roomOrder the problem's rooms, in the order that numbers them here
     * @param pinned whether pins narrow the domains
     */
    public Domains(Problem problem, List<Room> roomOrder, boolean pinned) {
        week = problem.week();
        this.roomOrder = roomOrder;
        openRoomsBySlot = new BitSet[week.slots()];
        indexRooms();
        starts = new BitSet[problem.meetings().size()];
        rooms = new BitSet[starts.length];
        open = new BitSet[starts.length];
        for (Course course : problem.courses()) {
            BitSet fitting = fittingRooms(course, problem.seatsNeeded(course));
            BitSet closed = new BitSet();
            course.unavailable().forEach(closed::set);
            problem.attendeesOf(course)
                    .forEach(attendee -> attendee.unavailable().forEach(closed::set));
            for (Meeting meeting : problem.meetingsOf(course)) {
                add(meeting, (BitSet) fitting.clone(), closed, pinned ? problem.pinsOf(meeting) : List.of());
            }
        }
    }

    /** The slots in which the meeting may start. Rooms narrow them only if some room fits at all. */
    public BitSet starts(Meeting meeting) {
        return starts[meeting.index()];
    }

    /** The slots that the meeting may fill, from one start or another. */
    public BitSet open(Meeting meeting) {
        return open[meeting.index()];
    }

    /** The rooms that the meeting may use. */
    public BitSet rooms(Meeting meeting) {
        return rooms[meeting.index()];
    }

    /** The rooms that are available in a slot. */
    public BitSet openRooms(int slot) {
        return openRoomsBySlot[slot];
    }

    private void indexRooms() {
        for (int slot = 0; slot < week.slots(); slot++) {
            openRoomsBySlot[slot] = new BitSet();
            openRoomsBySlot[slot].set(0, roomOrder.size());
        }
        for (int index = 0; index < roomOrder.size(); index++) {
            Room room = roomOrder.get(index);
            roomsByName.put(room.name(), index);
            for (String feature : room.features()) {
                roomsByFeature.computeIfAbsent(feature, none -> new BitSet()).set(index);
            }
            for (int slot : room.unavailable()) {
                openRoomsBySlot[slot].clear(index);
            }
        }
    }

    private BitSet fittingRooms(Course course, int seats) {
        BitSet fitting = new BitSet();
        if (course.online()) {
            return fitting;
        }
        fitting.set(0, course.rooms().isEmpty() ? roomOrder.size() : 0);
        course.rooms().forEach(name -> fitting.set(roomsByName.get(name)));
        course.needs().forEach(feature -> fitting.and(roomsByFeature.getOrDefault(feature, new BitSet())));
        for (int room = fitting.nextSetBit(0); room >= 0; room = fitting.nextSetBit(room + 1)) {
            fitting.set(room, roomOrder.get(room).seats() >= seats);
        }
        return fitting;
    }

    private void add(Meeting meeting, BitSet itsRooms, BitSet closed, List<Pin> pins) {
        BitSet itsStarts = new BitSet();
        itsStarts.set(0, week.slots());
        for (Pin pin : pins) {
            pin.slot().ifPresent(slot -> keepOnly(itsStarts, slot));
            pin.room().ifPresent(room -> keepOnly(itsRooms, roomsByName.get(room)));
            if (pin.room().isPresent() && meeting.course().online()) {
                itsStarts.clear();
            }
        }
        BitSet itsOpen = new BitSet();
        for (int slot = itsStarts.nextSetBit(0); slot >= 0; slot = itsStarts.nextSetBit(slot + 1)) {
            int end = slot + meeting.length();
            int nextClosed = closed.nextSetBit(slot);
            if (week.holds(slot, meeting.length())
                    && (nextClosed < 0 || nextClosed >= end)
                    && (itsRooms.isEmpty() || hasOpenRoom(itsRooms, slot, end))) {
                itsOpen.set(slot, end);
            } else {
                itsStarts.clear(slot);
            }
        }
        starts[meeting.index()] = itsStarts;
        rooms[meeting.index()] = itsRooms;
        open[meeting.index()] = itsOpen;
    }

    private boolean hasOpenRoom(BitSet candidates, int start, int end) {
        BitSet left = end - start == 1 ? candidates : (BitSet) candidates.clone();
        for (int slot = start + 1; slot < end; slot++) {
            left.and(openRoomsBySlot[slot]);
        }
        return left.intersects(openRoomsBySlot[start]);
    }

    private static void keepOnly(BitSet set, int member) {
        boolean present = set.get(member);
        set.clear();
        set.set(member, present);
    }
}
