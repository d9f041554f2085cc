package org.uctp.dsl.ui.runs;

import java.util.List;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

/**
 * A scored timetable, with the text of the problem that it answers.
 *
 * @param text the problem as it was written
 * @param timetable the timetable
 * @param score its score
 * @param misfits what an earlier timetable said that has no place in this problem
 */
public record Draft(String text, Timetable timetable, Score score, List<String> misfits) {
    /** Scores a timetable. That is slow for a large problem, so call this off the UI thread. */
    public static Draft of(String text, Timetable timetable, List<String> misfits) {
        return new Draft(text, timetable, Score.of(timetable), List.copyOf(misfits));
    }

    /** Whether it answers this very problem, not just an equal one: comparing large problems by value is slow. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isOf(Problem other) {
        return problem() == other;
    }

    /** Whether it has this very timetable, not just an equal one. */
    @SuppressWarnings("ReferenceEquality")
    public boolean has(Timetable other) {
        return timetable == other;
    }

    /** The problem. */
    public Problem problem() {
        return timetable.problem();
    }
}
