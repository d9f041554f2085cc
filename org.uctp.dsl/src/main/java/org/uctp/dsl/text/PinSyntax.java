package org.uctp.dsl.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Problem;

/** Spells pins as {@code pin} lines. */
public final class PinSyntax {
    private PinSyntax() {}

    /** A line for each pin, but one for all where they put each meeting of a course in one room. */
    public static List<String> spell(Problem problem, List<Pin> pins) {
        List<String> lines = new ArrayList<>();
        int next = 0;
        while (next < pins.size()) {
            Pin pin = pins.get(next);
            int meetings = problem.meetingsOf(pin.course()).size();
            boolean forAll = meetings == 1 || fixesOneRoomForAll(pins.subList(next, pins.size()), meetings);
            lines.add("pin " + NameSyntax.spell(pin.course())
                    + (forAll ? "" : " meeting " + pin.meeting())
                    + (pin.slot().isPresent()
                            ? " at "
                                    + TimeSyntax.spell(
                                            problem.week(), pin.slot().getAsInt())
                            : "")
                    + pin.room().map(room -> " in " + NameSyntax.spell(room)).orElse(""));
            next += forAll ? meetings : 1;
        }
        return lines;
    }

    private static boolean fixesOneRoomForAll(List<Pin> pins, int meetings) {
        Pin first = pins.get(0);
        return first.slot().isEmpty()
                && pins.size() >= meetings
                && IntStream.range(0, meetings).allMatch(i -> pins.get(i)
                        .equals(new Pin(first.course(), i + 1, OptionalInt.empty(), first.room())));
    }
}
