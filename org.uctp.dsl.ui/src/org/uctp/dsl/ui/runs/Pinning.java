package org.uctp.dsl.ui.runs;

import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.edits.PinEdits;
import org.uctp.dsl.ui.runs.Adjustments.Step;
import org.uctp.dsl.ui.workspace.Snapshots;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;

/** What of a meeting is pinned. Pinning edits the {@code pin} lines of the text. */
public enum Pinning {
    /** When it is. */
    TIME(true, false),
    /** Where it is. */
    ROOM(false, true),
    /** When and where it is. */
    BOTH(true, true);

    private final boolean time;
    private final boolean room;

    Pinning(boolean time, boolean room) {
        this.time = time;
        this.room = room;
    }

    /** Whether the problem pins this much of the meeting. An online meeting has no room to pin. */
    public boolean holds(Problem problem, Meeting meeting) {
        List<Pin> pins = problem.pinsOf(meeting);
        boolean hasTime = pins.stream().anyMatch(pin -> pin.slot().isPresent());
        boolean hasRoom = pins.stream().anyMatch(pin -> pin.room().isPresent());
        return (hasTime || !time)
                && (hasRoom || !room || (time && meeting.course().online()));
    }

    /** Pins a meeting of the run where it is, or unpins it if it is pinned. */
    public void toggle(History history, Run run, Meeting meeting) {
        boolean pin = !holds(run.draft().problem(), meeting);
        String consequence = pin ? "Not pinned" : "Not unpinned";
        CurrentProblem.use(history, consequence, document -> {
            Run before = over(run, document, history);
            Optional<List<Edit>> edits = Carrying.meeting(
                            meeting, before.draft().problem())
                    .flatMap(current -> pin
                            ? pin(document, before, current)
                            : Optional.of(PinEdits.unpin(document, current, time, room)));
            if (edits.isEmpty()) {
                return () -> history.report(
                        consequence + ": " + meeting.label() + " has no place in the text as it is now.");
            }
            Run after = over(before, Snapshots.of(Edit.apply(document.text(), edits.get())), history);
            Step step = new Step((pin ? "Pin " : "Unpin ") + meeting.label(), before, after);
            return () -> {
                if (history.shows(run) && history.source().apply(document.text(), edits.get())) {
                    history.adjustments().add(step);
                    history.restate(after);
                } else {
                    history.report(consequence + ": the text is read-only, or was changing just then.");
                }
            };
        });
    }

    private Optional<List<Edit>> pin(Document document, Run run, Meeting meeting) {
        Optional<Placement> placement = run.timetable().placement(meeting);
        return placement
                .filter(found -> time || found.room().isPresent())
                .map(found -> PinEdits.pin(
                        document, meeting, found, time, room && found.room().isPresent()));
    }

    private static Run over(Run run, Document document, History history) {
        Problem problem = document.problem().orElseThrow();
        if (run.draft().isOf(problem)) {
            return run;
        }
        return run.with(Carrying.draft(run.draft(), document, history.renamings()));
    }
}
