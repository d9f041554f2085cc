package org.uctp.exchange.out;

import org.uctp.solver.model.Week;

/** How a week's grid lies on A4. */
final class Paper {
    private Paper() {}

    /** The word is the same in CSS and in XLSX. */
    static String orientation(Week week) {
        return week.periods() >= 2 * week.days().size() && week.periods() > 9 ? "portrait" : "landscape";
    }
}
