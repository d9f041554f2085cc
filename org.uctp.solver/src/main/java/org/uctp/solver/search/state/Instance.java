package org.uctp.solver.search.state;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.rules.CourseGraph;
import org.uctp.solver.rules.Domains;

/** A problem as the tables that the search reads. All birds share it, and none may change it. */
public final class Instance {
    /** No meeting, slot or room. */
    public static final int NONE = -1;

    public final Problem problem;
    public final int meetings;
    /** How many meetings no timetable can place. */
    public final int unplaceable;

    public final int slots;
    public final int rooms;
    public final int[] dayOf;
    public final int[] periodOf;

    public final int[] length;
    public final int[] seats;
    public final boolean[] online;
    public final boolean[] pinned;
    /** By meeting: the slots in which it may start. None for a meeting that no timetable can place. */
    public final BitRows starts;
    /** By meeting: the rooms that it may use. Rooms are numbered from the snuggest on. */
    public final BitRows suitable;
    /** By slot: the rooms that are available. */
    public final BitRows openRooms;

    public final Relations relations;
    public final Attendance attendance;
    public final Home home;

    private final List<Room> roomOrder;

    /** Compiles a problem for solving from scratch. */
    public static Instance of(Problem problem) {
        return new Instance(Timetable.empty(problem));
    }

    /** Compiles a problem for revising this timetable of it. */
    public Instance(Timetable earlier) {
        problem = earlier.problem();
        meetings = problem.meetings().size();
        slots = problem.week().slots();
        rooms = problem.rooms().size();
        dayOf = new int[slots];
        periodOf = new int[slots];
        length = new int[meetings];
        seats = new int[meetings];
        online = new boolean[meetings];
        pinned = new boolean[meetings];
        starts = new BitRows(meetings, slots);
        suitable = new BitRows(meetings, rooms);
        openRooms = new BitRows(slots, rooms);
        roomOrder = problem.rooms().stream()
                .sorted(Comparator.comparingInt(Room::seats)
                        .thenComparingInt(room -> room.features().size()))
                .toList();
        Domains domains = new Domains(problem, roomOrder, true);
        for (int slot = 0; slot < slots; slot++) {
            dayOf[slot] = problem.week().day(slot);
            periodOf[slot] = problem.week().period(slot);
            openRooms.setRow(slot, domains.openRooms(slot));
        }
        problem.meetings().forEach(meeting -> add(meeting, domains));
        unplaceable = (int) IntStream.range(0, meetings)
                .filter(meeting -> !placeable(meeting))
                .count();
        CourseGraph graph = new CourseGraph(problem);
        relations = new Relations(problem, graph);
        attendance = new Attendance(problem, graph);
        Map<String, Integer> roomNumbers = new HashMap<>();
        roomOrder.forEach(room -> roomNumbers.put(room.name(), roomNumbers.size()));
        home = new Home(earlier, roomNumbers);
    }

    private void add(Meeting meeting, Domains domains) {
        int index = meeting.index();
        length[index] = meeting.length();
        seats[index] = problem.seatsNeeded(meeting.course());
        online[index] = meeting.course().online();
        pinned[index] = !problem.pinsOf(meeting).isEmpty();
        boolean roomless = !online[index] && domains.rooms(meeting).isEmpty();
        boolean followsItself =
                meeting.course().after().contains(meeting.course().name());
        starts.setRow(index, roomless || followsItself ? new BitSet() : domains.starts(meeting));
        suitable.setRow(index, domains.rooms(meeting));
    }

    /** Whether the meeting could be placed if it were the only one. */
    public boolean placeable(int meeting) {
        return starts.next(meeting, 0) != NONE;
    }

    /** How many ways there are to give each meeting a start, clashes aside; infinite for all but tiny problems. */
    public double arrangements() {
        double product = 1;
        for (int meeting = 0; meeting < meetings; meeting++) {
            product *= Math.max(1, starts.count(meeting));
        }
        return product;
    }

    /** A snapshot in the model's terms. */
    public Timetable timetable(Snapshot snapshot) {
        return Timetable.of(problem, meeting -> {
            int start = snapshot.start(meeting.index());
            int room = snapshot.room(meeting.index());
            return start == NONE
                    ? Optional.empty()
                    : Optional.of(
                            new Placement(start, room == NONE ? Optional.empty() : Optional.of(roomOrder.get(room))));
        });
    }
}
