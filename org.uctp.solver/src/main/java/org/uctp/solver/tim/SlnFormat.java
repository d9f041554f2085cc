package org.uctp.solver.tim;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;

/**
 * The {@code .sln} format: a line {@code slot room} for each meeting, or {@code -1 -1} where it is unplaced. Meetings
 * and rooms count from 0, in the order of their declaration.
 */
public final class SlnFormat {
    private SlnFormat() {}

    /** Reads a timetable of the problem. */
    public static Timetable read(CharSequence text, Problem problem) throws FormatException {
        try {
            return read(new StringReader(text.toString()), problem);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** As {@link #read(CharSequence, Problem)}, without holding the text in memory. The reader is left open. */
    public static Timetable read(Reader text, Problem problem) throws IOException, FormatException {
        Numbers numbers = new Numbers(text);
        try {
            Losses.ofTimetable(problem);
        } catch (LossException loss) {
            throw numbers.error(loss.getMessage());
        }
        List<Optional<Placement>> placements = new ArrayList<>();
        for (Meeting meeting : problem.meetings()) {
            placements.add(readPlacement(numbers, problem, meeting));
        }
        if (numbers.advance()) {
            throw numbers.error("expected the end of the file, since the problem has only "
                    + Names.count(placements.size(), "meeting") + "; it may belong to another problem");
        }
        return Timetable.of(problem, meeting -> placements.get(meeting.index()));
    }

    private static Optional<Placement> readPlacement(Numbers numbers, Problem problem, Meeting meeting)
            throws IOException, FormatException {
        int slot = numbers.next(-1, problem.week().slots() - 1, () -> "the slot of " + meeting.label());
        int room = numbers.next(-1, problem.rooms().size() - 1, () -> "the room of " + meeting.label());
        if ((slot < 0) != (room < 0)) {
            throw numbers.error(meeting.label() + " has slot " + slot + " and room " + room
                    + "; give both, or -1 -1 for an unplaced meeting");
        }
        return slot < 0
                ? Optional.empty()
                : Optional.of(new Placement(slot, Optional.of(problem.rooms().get(room))));
    }

    /**
     * Writes a timetable.
     *
     * @throws LossException for another week, long or online meetings, or a meeting with a time but no room
     */
    public static String write(Timetable timetable) throws LossException {
        Problem problem = timetable.problem();
        Losses.ofTimetable(problem);
        Map<Room, Integer> numbers = new HashMap<>();
        problem.rooms().forEach(room -> numbers.put(room, numbers.size()));
        StringBuilder text = new StringBuilder();
        for (Meeting meeting : problem.meetings()) {
            Optional<Placement> placement = timetable.placement(meeting);
            if (placement.isPresent() && placement.get().room().isEmpty()) {
                throw new LossException(
                        "a .sln file cannot hold " + meeting.label() + ", which has a time but no room");
            }
            text.append(placement.map(Placement::slot).orElse(-1))
                    .append(' ')
                    .append(placement.flatMap(Placement::room).map(numbers::get).orElse(-1))
                    .append('\n');
        }
        return text.toString();
    }
}
