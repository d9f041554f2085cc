package org.uctp.dsl.ui.view.details;

import java.util.List;
import java.util.Optional;
import org.uctp.dsl.ui.view.grid.Spotlight;
import org.uctp.solver.model.Meeting;

/**
 * A line in one of the lists beside the grid.
 *
 * @param key names the row across timetables, so that it stays expanded while meetings move
 * @param what the first column
 * @param detail the second column
 * @param number the third column
 * @param children the rows below it
 * @param spotlight what a click points out in the grid
 * @param unplaced the meeting that a click picks up, if the row is about an unplaced one
 */
record Row(
        String key,
        String what,
        String detail,
        String number,
        List<Row> children,
        Optional<Spotlight> spotlight,
        Optional<Unplaced> unplaced) {
    /** A meeting without a place, and the slot to hold it over. */
    record Unplaced(Meeting meeting, Optional<Integer> slot) {}

    static Row of(String key, String what, String detail, String number) {
        return new Row(key, what, detail, number, List.of(), Optional.empty(), Optional.empty());
    }

    String sentence() {
        return detail.isEmpty() ? what : what + ": " + detail;
    }

    Row over(List<Row> rows) {
        return new Row(key, what, detail, number, rows, spotlight, unplaced);
    }

    Row showing(Spotlight shown) {
        return new Row(key, what, detail, number, children, Optional.of(shown), unplaced);
    }

    Row placing(Meeting meeting, Optional<Integer> slot) {
        return new Row(key, what, detail, number, children, spotlight, Optional.of(new Unplaced(meeting, slot)));
    }
}
