package org.uctp.dsl.ui.runs;

import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.ui.runs.Adjustments.Step;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Timetable;

/** Changes the timetable shown by hand, and undoes and redoes such changes. */
public final class Adjusting {
    private final History history;

    /** Adjusts the timetable that this history shows. */
    public Adjusting(History history) {
        this.history = history;
    }

    /** Puts a meeting of this run somewhere else. */
    public void move(Run run, Meeting meeting, Placement placement) {
        if (!run.timetable().placement(meeting).equals(Optional.of(placement))) {
            change("Move " + meeting.label(), run, run.timetable().with(meeting, placement));
        }
    }

    /** Takes a meeting of this run out of the week, to make way for another. */
    public void takeOut(Run run, Meeting meeting) {
        change("Take Out " + meeting.label(), run, run.timetable().without(meeting));
    }

    private void change(String label, Run run, Timetable timetable) {
        String name = history.adjustedName(run);
        Background.compute("Scoring the timetable", () -> run.adjustedTo(timetable, name), adjusted -> {
            if (history.shows(run)) {
                history.adjustments().add(new Step(label, run, adjusted));
                history.put(adjusted);
            }
        });
    }

    /** What Undo would undo. */
    public Optional<String> undoLabel() {
        return label(history.adjustments().done);
    }

    /** What Redo would redo. */
    public Optional<String> redoLabel() {
        return label(history.adjustments().undone);
    }

    private Optional<String> label(Deque<Step> steps) {
        return Optional.ofNullable(steps.peek())
                .filter(step -> history.solving().isEmpty())
                .map(Step::label);
    }

    /** Undoes the last change. */
    public void undo() {
        if (undoLabel().isPresent()) {
            Step step = history.adjustments().done.pop();
            history.adjustments().undone.push(step);
            if (!step.before().name().equals(step.after().name())) {
                history.forget(step.after());
            }
            take(step.reversed());
        }
    }

    /** Makes the change undone last again. */
    public void redo() {
        if (redoLabel().isPresent()) {
            Step step = history.adjustments().undone.pop();
            history.adjustments().done.push(step);
            take(step);
        }
    }

    /** A step that changes the text is a pin. Where the user has typed since, the text is left alone. */
    private void take(Step step) {
        String from = step.before().draft().text();
        String to = step.after().draft().text();
        if (from.equals(to)) {
            history.put(step.after());
            return;
        }
        history.restate(step.after());
        if (!history.source().apply(from, List.of(difference(from, to)))) {
            history.report("The text was edited after that step, so its pin lines were left as they are.");
        }
    }

    private static Edit difference(String from, String to) {
        int shorter = Math.min(from.length(), to.length());
        int start = 0;
        while (start < shorter && from.charAt(start) == to.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start && from.charAt(from.length() - 1 - end) == to.charAt(to.length() - 1 - end)) {
            end++;
        }
        return new Edit(new Span(start, from.length() - end - start), to.substring(start, to.length() - end));
    }
}
