package org.uctp.dsl.edits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.text.PinSyntax;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;

/**
 * Pins and unpins a meeting by editing the {@code pin} lines. What they fix of other meetings stays fixed, and so does
 * the meeting's own time or room where only the other is asked for.
 *
 * <p>The document must have a problem, and the meeting and placement must be of that problem.
 */
public final class PinEdits {
    private final Document document;
    private final Problem problem;
    private final Meeting meeting;
    private final boolean time;
    private final boolean room;

    private PinEdits(Document document, Meeting meeting, boolean time, boolean room) {
        this.document = document;
        problem = document.problem().orElseThrow(() -> new IllegalArgumentException("the text has errors"));
        this.meeting = meeting;
        this.time = time;
        this.room = room;
    }

    /** Fixes the meeting's time, its room or both as the placement has them. */
    public static List<Edit> pin(Document document, Meeting meeting, Placement placement, boolean time, boolean room) {
        PinEdits edits = new PinEdits(document, meeting, time, room);
        return edits.change(edits.pinOf(
                time ? OptionalInt.of(placement.slot()) : OptionalInt.empty(),
                placement.room().filter(any -> room).map(Room::name)));
    }

    /** Frees the meeting's time, its room or both. */
    public static List<Edit> unpin(Document document, Meeting meeting, boolean time, boolean room) {
        return new PinEdits(document, meeting, time, room).change(Optional.empty());
    }

    /** The new pin joins the first line that pins the meeting, or else gets a line of its own. */
    private List<Edit> change(Optional<Pin> wanted) {
        Statements statements = new Statements(document);
        List<Edit> edits = new ArrayList<>();
        Optional<Pin> pending = wanted;
        for (Map.Entry<Span, List<Pin>> line : linesOfMeeting().entrySet()) {
            List<Pin> pins = new ArrayList<>();
            for (Pin pin : line.getValue()) {
                (isOfMeeting(pin) ? changed(pin, pending) : Optional.of(pin)).ifPresent(pins::add);
            }
            pending = Optional.empty();
            if (!pins.equals(line.getValue())) {
                edits.add(statements.replace(line.getKey(), PinSyntax.spell(problem, pins)));
            }
        }
        pending.map(pin -> PinSyntax.spell(problem, List.of(pin)).get(0))
                .map(line -> document.syntax()
                        .lastStatement("pin")
                        .map(last -> statements.addAfter(last, line))
                        .orElseGet(() -> statements.addAtEnd(line)))
                .ifPresent(edits::add);
        return edits;
    }

    private Map<Span, List<Pin>> linesOfMeeting() {
        Map<Span, List<Pin>> lines = new LinkedHashMap<>();
        for (int i = 0; i < problem.pins().size(); i++) {
            lines.computeIfAbsent(document.declarationOfPin(i), line -> new ArrayList<>())
                    .add(problem.pins().get(i));
        }
        lines.values().removeIf(pins -> pins.stream().noneMatch(this::isOfMeeting));
        return lines;
    }

    private Optional<Pin> changed(Pin pin, Optional<Pin> wanted) {
        return pinOf(
                time ? wanted.map(Pin::slot).orElse(OptionalInt.empty()) : pin.slot(),
                room ? wanted.flatMap(Pin::room) : pin.room());
    }

    private Optional<Pin> pinOf(OptionalInt slot, Optional<String> roomName) {
        return slot.isEmpty() && roomName.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pin(meeting.course().name(), meeting.number(), slot, roomName));
    }

    private boolean isOfMeeting(Pin pin) {
        return pin.course().equals(meeting.course().name()) && pin.meeting() == meeting.number();
    }
}
