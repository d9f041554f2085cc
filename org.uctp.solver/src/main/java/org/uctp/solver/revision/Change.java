package org.uctp.solver.revision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/**
 * A meeting whose placement differs between two timetables.
 *
 * @param kind how it differs
 * @param meeting the meeting
 * @param before its placement in the first timetable
 * @param after its placement in the second
 * @param message the change in words
 */
public record Change(
        Kind kind, Meeting meeting, Optional<Placement> before, Optional<Placement> after, String message) {
    /** The kinds of change. */
    public enum Kind {
        /** It has another time, and perhaps another room. */
        MOVED,
        /** It keeps its time, in another room. */
        ROOM_CHANGED,
        /** It had no placement before. */
        PLACED,
        /** It has no placement any more. */
        UNPLACED
    }

    /** The changes from one timetable to another of the same problem, in the order of the meetings. */
    public static List<Change> between(Timetable before, Timetable after) {
        List<Change> changes = new ArrayList<>();
        for (Meeting meeting : after.problem().meetings()) {
            Optional<Placement> from = before.placement(meeting);
            Optional<Placement> to = after.placement(meeting);
            if (!from.equals(to)) {
                Kind kind = kindOf(from, to);
                String text = describe(kind, from, to, after.problem().week());
                changes.add(new Change(kind, meeting, from, to, meeting.label() + text));
            }
        }
        return List.copyOf(changes);
    }

    private static Kind kindOf(Optional<Placement> from, Optional<Placement> to) {
        if (from.isEmpty()) {
            return Kind.PLACED;
        }
        if (to.isEmpty()) {
            return Kind.UNPLACED;
        }
        return from.get().slot() == to.get().slot() ? Kind.ROOM_CHANGED : Kind.MOVED;
    }

    private static String describe(Kind kind, Optional<Placement> from, Optional<Placement> to, Week week) {
        String was = from.map(placement -> placement.describe(week)).orElse("");
        String is = to.map(placement -> placement.describe(week)).orElse("");
        return switch (kind) {
            case MOVED -> " moves from " + was + " to " + is;
            case ROOM_CHANGED ->
                " stays at " + week.slotName(to.orElseThrow().slot()) + ", and changes from " + roomOf(from) + " to "
                        + roomOf(to);
            case PLACED -> " is placed at " + is;
            case UNPLACED -> " loses its place at " + was;
        };
    }

    private static String roomOf(Optional<Placement> placement) {
        return placement
                .flatMap(Placement::room)
                .map(room -> Names.quote(room.name()))
                .orElse("no room");
    }
}
