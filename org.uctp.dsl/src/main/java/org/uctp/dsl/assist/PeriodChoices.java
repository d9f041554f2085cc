package org.uctp.dsl.assist;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uctp.dsl.syntax.Token;
import org.uctp.dsl.text.TimeSyntax;
import org.uctp.solver.model.Week;

/** The periods that may stand at a place: by the clock where the week has one, and otherwise by number. */
final class PeriodChoices {
    private PeriodChoices() {}

    static Stream<Completion> of(Week week, Caret caret) {
        boolean clock = caret.expects(Token.Type.CLOCK);
        boolean number = caret.expects(Token.Type.NUMBER);
        boolean inBreak = caret.keyword().equals("break");
        boolean inTime = clock && number && !caret.keyword().equals("periods");
        if (!inTime && !inBreak) {
            return Stream.empty();
        }
        IntStream periods = IntStream.range(0, inBreak ? week.periods() - 1 : week.periods());
        if (clock && !week.starts().isEmpty()) {
            return inBreak || caret.follows("to")
                    ? periods.mapToObj(period -> end(week, period))
                    : periods.mapToObj(period -> time(week.periodName(period), "period " + (period + 1)));
        }
        return number ? periods.mapToObj(period -> time(Integer.toString(period + 1), "")) : Stream.empty();
    }

    private static Completion end(Week week, int period) {
        return time(TimeSyntax.end(week, period), "end of period " + (period + 1));
    }

    private static Completion time(String text, String detail) {
        return Completion.of(Completion.Kind.TIME, text, detail, text);
    }
}
