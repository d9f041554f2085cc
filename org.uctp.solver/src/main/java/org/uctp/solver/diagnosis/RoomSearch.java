package org.uctp.solver.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uctp.solver.model.HardRule;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.rules.Agenda;
import org.uctp.solver.rules.Restrictions;

/** Finds a free room for one meeting in a slot without moving any other, or says why there is none. */
final class RoomSearch {
    private static final int MOST_NAMED = 3;

    private final Problem problem;
    private final Meeting meeting;
    private final Restrictions restrictions;
    /** The rooms that fit: the meeting's own first, then from the snuggest on. */
    private final List<Room> fitting;

    private final Map<String, Agenda> agendas = new HashMap<>();
    /** What blocks every slot alike. */
    private final List<Obstacle> always = new ArrayList<>();

    RoomSearch(Timetable timetable, Meeting meeting, Optional<Room> onlyRoom) {
        problem = timetable.problem();
        this.meeting = meeting;
        restrictions = new Restrictions(problem, meeting);
        Optional<Room> own = timetable.placement(meeting).flatMap(Placement::room);
        fitting = onlyRoom.map(List::of).orElse(problem.rooms()).stream()
                .filter(room -> restrictions.againstRoom(room).isEmpty())
                .sorted(Comparator.comparing((Room room) -> !own.equals(Optional.of(room)))
                        .thenComparingInt(Room::seats)
                        .thenComparingInt(room -> room.features().size()))
                .toList();
        Optional<Room> demanded = onlyRoom.or(() -> problem.pinsOf(meeting).stream()
                .flatMap(pin -> pin.room().flatMap(problem::room).stream())
                .findFirst());
        if (demanded.isPresent()) {
            restrictions
                    .againstRoom(demanded.get())
                    .forEach(reason -> always.add(new Obstacle(reason.rule(), reason.text(), List.of())));
        } else if (fitting.isEmpty() && !meeting.course().online()) {
            always.add(new Obstacle(HardRule.ROOM_FITS, "no room has the seats and features that it needs", List.of()));
        }
        Map<String, List<Meeting>> byRoom = new HashMap<>();
        for (Meeting other : problem.meetings()) {
            if (other.index() != meeting.index()) {
                timetable.placement(other).flatMap(Placement::room).ifPresent(room -> byRoom.computeIfAbsent(
                                room.name(), none -> new ArrayList<>())
                        .add(other));
            }
        }
        fitting.forEach(
                room -> agendas.put(room.name(), new Agenda(timetable, byRoom.getOrDefault(room.name(), List.of()))));
    }

    /** A free room; or nothing, with the reason added to the obstacles unless the meeting needs no room. */
    Optional<Room> find(int slot, List<Obstacle> obstacles) {
        if (fitting.isEmpty()) {
            obstacles.addAll(always);
            return Optional.empty();
        }
        List<String> reasons = new ArrayList<>();
        List<Meeting> occupants = new ArrayList<>();
        for (Room room : fitting) {
            Optional<Restrictions.Reason> closed = restrictions.againstRoomAt(room, slot);
            List<Meeting> there = agendas.get(room.name()).during(problem.week().span(slot, meeting.length()));
            if (closed.isPresent()) {
                reasons.add(closed.get().text());
            } else if (there.isEmpty()) {
                return Optional.of(room);
            } else {
                reasons.add(Names.quote(room.name()) + " holds " + there.get(0).label());
                occupants.addAll(there);
            }
        }
        String lead = reasons.size() > 1 ? "no room that fits is free: " : "";
        HardRule rule = occupants.isEmpty() ? HardRule.AVAILABLE : HardRule.ROOM_FREE;
        obstacles.add(new Obstacle(rule, lead + Names.join(reasons, MOST_NAMED), occupants));
        return Optional.empty();
    }
}
