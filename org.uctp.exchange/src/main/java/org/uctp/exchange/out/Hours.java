package org.uctp.exchange.out;

import org.uctp.dsl.text.TimeSyntax;
import org.uctp.solver.model.Week;

/** Writes a stretch of periods. */
final class Hours {
    private Hours() {}

    /** As in {@code 09:00–10:50}; without clock times, {@code 1–2} or {@code 1}. */
    static String of(Week week, int first, int last) {
        boolean oneNumber = week.starts().isEmpty() && first == last;
        return week.periodName(first) + (oneNumber ? "" : "–" + TimeSyntax.end(week, last));
    }
}
