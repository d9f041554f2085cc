package org.uctp.solver.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.uctp.solver.model.HardRule;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.rules.Restrictions;

/** Where one meeting of a timetable could go, slot by slot: at what cost, or what blocks it. */
public final class Openings {
    private static final int MOST_NAMED = 3;

    private final Problem problem;
    private final Meeting meeting;
    private final List<Opening> slots = new ArrayList<>();

    private Openings(Timetable timetable, Meeting meeting, Optional<Room> onlyRoom) {
        problem = timetable.problem();
        this.meeting = meeting;
        Restrictions restrictions = new Restrictions(problem, meeting);
        Conflicts conflicts = new Conflicts(problem, meeting);
        List<Meeting> concerned =
                problem.meetings().stream().filter(conflicts::concern).toList();
        RoomSearch rooms = new RoomSearch(timetable, meeting, onlyRoom);
        Prices prices = new Prices(timetable, meeting);
        for (int i = 0; i < problem.week().slots(); i++) {
            int slot = i;
            List<Obstacle> obstacles = new ArrayList<>();
            restrictions
                    .againstTime(slot)
                    .forEach(reason -> obstacles.add(new Obstacle(reason.rule(), reason.text(), List.of())));
            if (meeting.course().after().contains(meeting.course().name())) {
                obstacles.add(new Obstacle(HardRule.IN_ORDER, "it must follow itself", List.of()));
            }
            for (Meeting other : concerned) {
                timetable
                        .placement(other)
                        .flatMap(its -> conflicts.with(slot, other, its.slot()))
                        .ifPresent(obstacles::add);
            }
            Optional<Room> room = rooms.find(slot, obstacles);
            slots.add(
                    obstacles.isEmpty()
                            ? new Opening(
                                    slot, Optional.of(new Placement(slot, room)), prices.changeAt(slot), obstacles)
                            : new Opening(slot, Optional.empty(), 0, obstacles));
        }
    }

    /** The openings in any room: the meeting's own if that is free, or else the snuggest free one. */
    public static Openings of(Timetable timetable, Meeting meeting) {
        return new Openings(timetable, meeting, Optional.empty());
    }

    /** The openings in one room. */
    public static Openings inRoom(Timetable timetable, Meeting meeting, Room room) {
        return new Openings(timetable, meeting, Optional.of(room));
    }

    /** One opening for each slot of the week, in order. */
    public List<Opening> slots() {
        return List.copyOf(slots);
    }

    /** One sentence that names the meeting, and says where it fits or else what blocks it. */
    public String summary() {
        List<Integer> possible = slots.stream()
                .filter(opening -> opening.placement().isPresent())
                .map(Opening::slot)
                .toList();
        if (!possible.isEmpty()) {
            return meeting.label() + " could start at " + problem.week().describe(possible);
        }
        String lead = meeting.label() + " cannot be placed: ";
        if (!meeting.course().online()
                && problem.rooms().stream().noneMatch(room -> problem.fits(meeting.course(), room))) {
            return lead + "no room fits; " + RoomFitCheck.explain(problem, meeting.course());
        }
        Map<HardRule, List<Obstacle>> byRule = new EnumMap<>(HardRule.class);
        for (Opening opening : slots) {
            Obstacle first = opening.obstacles().get(0);
            byRule.computeIfAbsent(first.rule(), none -> new ArrayList<>()).add(first);
        }
        return lead
                + byRule.values().stream()
                        .sorted(Comparator.comparingInt(obstacles -> -obstacles.size()))
                        .map(obstacles -> "in " + Names.count(obstacles.size(), "slot") + " " + describe(obstacles))
                        .collect(Collectors.joining("; "));
    }

    /** Obstacles under one rule, as one clause. */
    private static String describe(List<Obstacle> obstacles) {
        List<String> messages =
                obstacles.stream().map(Obstacle::message).distinct().toList();
        List<String> inTheWay = obstacles.stream()
                .flatMap(obstacle -> obstacle.meetings().stream())
                .map(other -> Names.quote(other.course().name()))
                .distinct()
                .toList();
        HardRule rule = obstacles.get(0).rule();
        if (messages.size() > 1 && rule == HardRule.NO_CLASH) {
            return "it would clash with " + Names.join(inTheWay, MOST_NAMED);
        }
        if (messages.size() > 1 && rule == HardRule.ROOM_FREE) {
            return "the rooms that fit are taken, by " + Names.join(inTheWay, MOST_NAMED);
        }
        return String.join(" or ", messages.subList(0, Math.min(messages.size(), MOST_NAMED)))
                + (messages.size() > MOST_NAMED ? ", and so on" : "");
    }
}
