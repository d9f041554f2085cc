package org.uctp.exchange.out;

import java.time.LocalTime;
import org.uctp.solver.model.Week;

/** Writes a stretch of periods. */
final class Hours {
    private Hours() {}

    /** As in {@code 09:00–10:50}; without clock times, {@code 1–2} or {@code 1}. */
    static String of(Week week, int first, int last) {
        if (week.starts().isEmpty()) {
            return week.periodName(first) + (first == last ? "" : "–" + week.periodName(last));
        }
        LocalTime end = week.starts().get(last).plusMinutes(week.minutes());
        return week.periodName(first) + "–" + (end.equals(LocalTime.MIDNIGHT) ? "24:00" : end);
    }
}
