package org.uctp.spark;

import java.io.Serializable;
import java.util.Optional;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;

/** A timetable as it travels, without its problem. */
final class PackedTimetable implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int UNPLACED = -1;

    private final int[] slots;
    /** Null for a meeting without a room. */
    private final String[] rooms;

    PackedTimetable(Timetable timetable) {
        slots = new int[timetable.problem().meetings().size()];
        rooms = new String[slots.length];
        for (Meeting meeting : timetable.problem().meetings()) {
            Optional<Placement> placement = timetable.placement(meeting);
            slots[meeting.index()] = placement.map(Placement::slot).orElse(UNPLACED);
            rooms[meeting.index()] =
                    placement.flatMap(Placement::room).map(Room::name).orElse(null);
        }
    }

    Timetable unpack(Problem problem) {
        return Timetable.of(problem, meeting -> {
            int slot = slots[meeting.index()];
            Optional<Room> room = Optional.ofNullable(rooms[meeting.index()]).flatMap(problem::room);
            return slot == UNPLACED ? Optional.empty() : Optional.of(new Placement(slot, room));
        });
    }
}
