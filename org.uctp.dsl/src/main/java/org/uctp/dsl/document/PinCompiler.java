package org.uctp.dsl.document;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.Token;
import org.uctp.dsl.uctp.Count;
import org.uctp.dsl.uctp.PinDeclaration;
import org.uctp.dsl.uctp.RoomDeclaration;
import org.uctp.dsl.uctp.Time;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Pin;

/** Compiles a {@code pin} to one pin for each meeting that it fixes. */
final class PinCompiler {
    private final Declarations declarations;
    private final Findings findings;
    private final Values values;
    private final Optional<Times> times;

    PinCompiler(Declarations declarations, Findings findings, Optional<Times> times) {
        this.declarations = declarations;
        this.findings = findings;
        this.times = times;
        values = new Values(findings);
    }

    List<Pin> compile(PinDeclaration pin, Course course) {
        Optional<Time> time = values.once(pin.getTimes(), "at");
        Optional<Integer> slot = time.flatMap(given -> times.flatMap(week -> week.start(given)));
        Optional<String> room = room(pin);
        Optional<Count> meeting = values.once(pin.getMeetings(), "meeting");
        IntStream numbers = meeting.isPresent()
                ? number(meeting.get(), course)
                : IntStream.rangeClosed(
                        1, time.isPresent() ? 1 : course.lengths().size());
        if (slot.isEmpty() && room.isEmpty()) {
            return List.of();
        }
        OptionalInt start = slot.map(OptionalInt::of).orElse(OptionalInt.empty());
        return numbers.mapToObj(number -> new Pin(course.name(), number, start, room))
                .toList();
    }

    private Optional<String> room(PinDeclaration pin) {
        List<Token> named = declarations.statementOf(pin).tokens().stream()
                .filter(token -> token.nameKind().equals(Optional.of(NameKind.ROOM)))
                .toList();
        if (named.size() > 1) {
            findings.error(Codes.REPEATED_CLAUSE, Span.of(named.get(1)), "'in' is given twice here; keep one");
        }
        if (named.isEmpty() && pin.getTimes().isEmpty()) {
            findings.error(
                    Codes.MISSING_CLAUSE,
                    declarations.headOf(pin),
                    "this pin fixes nothing; add 'at' with a time, 'in' with a room, or both");
        }
        return pin.getRooms().stream().findFirst().map(RoomDeclaration::getName);
    }

    private IntStream number(Count meeting, Course course) {
        int meetings = course.lengths().size();
        Optional<Integer> number = Values.number(meeting).filter(value -> value >= 1 && value <= meetings);
        if (number.isEmpty()) {
            findings.error(
                    Codes.BAD_NUMBER,
                    meeting,
                    "course " + Names.quote(course.name()) + " meets " + Names.count(meetings, "time")
                            + ", so it has no meeting " + meeting.getValue());
        }
        return number.stream().mapToInt(Integer::intValue);
    }
}
