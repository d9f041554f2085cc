package org.uctp.dsl.ui.view.details;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.ui.runs.Draft;
import org.uctp.dsl.ui.view.grid.Spotlight;
import org.uctp.dsl.ui.view.grid.Subject;
import org.uctp.dsl.ui.view.grid.Verdicts;
import org.uctp.solver.diagnosis.Opening;
import org.uctp.solver.diagnosis.Openings;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;
import org.uctp.solver.score.Violation;

/** What is wrong with a timetable: broken hard rules, what no longer fits, and unplaced meetings with their obstacles. */
final class MendRows {
    /** Explaining takes time, so further meetings are explained in the grid once they are selected. */
    private static final int MOST_EXPLAINED = 40;

    private MendRows() {}

    static List<Row> of(Draft draft) {
        List<Row> rows = new ArrayList<>();
        for (Violation violation : draft.score().violations()) {
            rows.add(Row.of("broken/" + rows.size(), "Breaks a hard rule", violation.message(), "")
                    .showing(Spotlight.on(
                            Subject.EVERYTHING,
                            violation.meetings(),
                            violation.meetings().stream()
                                    .flatMap(meeting -> draft.timetable().slotsOf(meeting).stream())
                                    .toList())));
        }
        for (String misfit : draft.misfits()) {
            rows.add(Row.of("misfit/" + rows.size(), "No longer fits", misfit, ""));
        }
        List<Meeting> unplaced = draft.score().unplaced();
        for (int i = 0; i < unplaced.size(); i++) {
            rows.add(unplaced(draft.timetable(), unplaced.get(i), i < MOST_EXPLAINED));
        }
        return rows;
    }

    private static Row unplaced(Timetable timetable, Meeting meeting, boolean explained) {
        String key = "unplaced/" + meeting.label();
        String what = meeting.label() + " is unplaced";
        if (!explained) {
            return Row.of(key, what, "Select it to see what blocks it, slot by slot", "")
                    .placing(meeting, Optional.empty());
        }
        Week week = timetable.problem().week();
        Openings openings = Openings.of(timetable, meeting);
        List<Row> slots = new ArrayList<>();
        for (Opening opening : openings.slots()) {
            slots.add(Row.of(key + "/" + opening.slot(), week.slotName(opening.slot()), Verdicts.of(opening), "")
                    .placing(meeting, Optional.of(opening.slot())));
        }
        return Row.of(key, what, openings.summary(), "").over(slots).placing(meeting, Optional.empty());
    }
}
