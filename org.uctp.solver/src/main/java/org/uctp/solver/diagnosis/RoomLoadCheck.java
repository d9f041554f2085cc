package org.uctp.solver.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.rules.Domains;

/** Finds sets of rooms with more periods to hold than they are open, over the week or over some of its slots. */
final class RoomLoadCheck {
    private static final int MOST_REPORTS = 10;
    private static final int MOST_SETS = 200;
    private static final int MOST_NAMED = 6;

    private final Inquiry inquiry;
    private final Problem problem;
    private final Domains domains;
    /** The meetings that need a room and are in no report yet. */
    private final List<Meeting> unreported;

    RoomLoadCheck(Inquiry inquiry) {
        this.inquiry = inquiry;
        problem = inquiry.problem;
        domains = inquiry.domains;
        unreported = new ArrayList<>(inquiry.withStarts(problem.meetings()));
        unreported.removeIf(meeting -> domains.rooms(meeting).isEmpty());
    }

    void run() {
        int reports = 0;
        while (reports < MOST_REPORTS && (checkWholeWeek() || checkSomeSlots())) {
            reports++;
        }
    }

    private boolean checkWholeWeek() {
        int slots = problem.week().slots();
        Optional<Shortage> found = Shortage.find(
                unreported,
                Meeting::length,
                domains::rooms,
                room -> slots - problem.rooms().get(room).unavailable().size());
        found.ifPresent(shortage -> report(shortage.resources(), shortage, ""));
        return found.isPresent();
    }

    /** For the rooms of each kind of meeting, and for all rooms: do the slots open to their meetings hold them? */
    private boolean checkSomeSlots() {
        Map<BitSet, List<Meeting>> byRooms = new LinkedHashMap<>();
        BitSet all = new BitSet();
        for (Meeting meeting : unreported) {
            byRooms.computeIfAbsent(domains.rooms(meeting), none -> new ArrayList<>())
                    .add(meeting);
            all.or(domains.rooms(meeting));
        }
        List<BitSet> sets = new ArrayList<>(byRooms.keySet().stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .limit(MOST_SETS)
                .toList());
        sets.add(all);
        for (BitSet rooms : sets) {
            List<Meeting> confined = new ArrayList<>();
            byRooms.forEach(
                    (theirs, meetings) -> confined.addAll(Shortage.within(theirs, rooms) ? meetings : List.of()));
            Optional<Shortage> found = findAmong(confined, rooms).filter(this::isNews);
            if (found.isPresent()) {
                report(
                        rooms,
                        found.get(),
                        " at the times open to them" + inquiry.times(found.get().resources()));
                return true;
            }
        }
        return false;
    }

    private Optional<Shortage> findAmong(List<Meeting> meetings, BitSet rooms) {
        int[] capacity = new int[problem.week().slots()];
        for (int slot = 0; slot < capacity.length; slot++) {
            BitSet open = (BitSet) rooms.clone();
            open.and(domains.openRooms(slot));
            capacity[slot] = open.cardinality();
        }
        return Shortage.find(meetings, Meeting::length, domains::open, slot -> capacity[slot]);
    }

    /** Meetings with too few slots are short of rooms in those slots too, but more rooms would not help. */
    private boolean isNews(Shortage shortage) {
        return !shortage.meetings().stream()
                .allMatch(meeting -> inquiry.isOverloaded(inquiry.graph.position(meeting.course())));
    }

    private void report(BitSet rooms, Shortage shortage, String when) {
        unreported.removeAll(new HashSet<>(shortage.meetings()));
        List<String> names = rooms.stream()
                .mapToObj(room -> Names.quote(problem.rooms().get(room).name()))
                .toList();
        String who = names.size() == 1
                ? "room " + names.get(0) + " has "
                : "rooms " + Names.join(names, MOST_NAMED) + " have ";
        String message = who + shortage.needed() + " periods to hold, " + shortage.available() + " available" + when
                + ": no other room can take " + Inquiry.courseNames(shortage.meetings())
                + "; add a room or open more time";
        List<Subject> subjects = rooms.stream()
                .limit(MOST_NAMED)
                .mapToObj(room -> new Subject(Subject.Type.ROOM, room))
                .toList();
        inquiry.report(Impossibility.Kind.ROOMS_OVERLOADED, subjects, shortage.meetings(), message);
    }
}
