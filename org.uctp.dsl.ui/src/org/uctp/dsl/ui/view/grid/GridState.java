package org.uctp.dsl.ui.view.grid;

import java.util.Optional;
import java.util.OptionalInt;
import org.uctp.dsl.ui.runs.Carrying;
import org.uctp.solver.model.Meeting;

/** What the grid shows, and what the user is doing in it. */
final class GridState {
    Sheet sheet;
    Spotlight spotlight = Spotlight.on(Subject.EVERYTHING);
    OptionalInt onlyDay = OptionalInt.empty();
    Optional<Meeting> selected = Optional.empty();
    Optional<Move> move = Optional.empty();
    /** Why the meeting dragged last sprang back, until the user does something else. */
    Optional<String> refusal = Optional.empty();
    /** The full text of the row that is pointed out, until the user does something else. */
    Optional<String> note = Optional.empty();
    /** Empty while a search is under way, when nothing can be changed. */
    Optional<GridActions> actions = Optional.empty();

    /** Takes another timetable, and keeps as much of the rest as still applies. */
    void show(Sheet next) {
        if (sheet == null || !sheet.shows(next.timetable())) {
            move = Optional.empty();
            spotlight = Spotlight.on(subject().isIn(next.problem()) ? subject() : Subject.EVERYTHING);
            selected = selected.flatMap(meeting -> Carrying.meeting(meeting, next.problem()))
                    .filter(meeting -> next.timetable().placement(meeting).isPresent());
        }
        if (onlyDay.orElse(0) >= next.week().days().size()) {
            onlyDay = OptionalInt.empty();
        }
        sheet = next;
    }

    Subject subject() {
        return spotlight.subject();
    }

    void forgetRemarks() {
        refusal = Optional.empty();
        note = Optional.empty();
    }

    boolean isSelected(Meeting meeting) {
        return selected.filter(chosen -> chosen.index() == meeting.index()).isPresent();
    }

    /** Whether a meeting must be seen, however full its slot is. */
    boolean isFavoured(Meeting meeting) {
        return isSelected(meeting) || spotlight.meetings().contains(meeting);
    }

    /** What the user should know now, for the caption and for a screen reader. */
    String caption() {
        return move.map(held -> held.verdict(sheet.week()))
                .or(() -> refusal)
                .or(() -> note)
                .or(() -> selected.map(sheet::describe))
                .orElse("");
    }
}
