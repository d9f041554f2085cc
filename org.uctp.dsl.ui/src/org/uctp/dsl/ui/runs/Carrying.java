package org.uctp.dsl.ui.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.LoadedTimetable;
import org.uctp.dsl.files.TimetableText;
import org.uctp.exchange.in.Timetables;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

/** Carries a timetable over to a problem that may have been edited since. It goes by names, so nothing shifts. */
public final class Carrying {
    private Carrying() {}

    /** A timetable in memory, as it would open against the problem had it been saved. */
    static LoadedTimetable over(Draft draft, Problem problem, List<Renaming> renamings) {
        Timetable timetable = draft.timetable();
        if (draft.isOf(problem)) {
            return new LoadedTimetable(timetable, List.of());
        }
        try {
            String text = TimetableText.print(timetable, "problem.uctp");
            for (Renaming renaming : renamings) {
                text = Edit.apply(text, TimetableText.rename(text, renaming.kind(), renaming.from(), renaming.to()));
            }
            return TimetableText.parse(text, problem);
        } catch (BadFileException e) {
            throw new IllegalStateException("a printed timetable does not parse", e);
        }
    }

    /** A timetable in memory, scored against a sound text. What did not fit before is still reported. */
    static Draft draft(Draft earlier, Document document, List<Renaming> renamings) {
        List<Renaming> inForce = renamings.stream()
                .filter(renaming ->
                        document.declaration(renaming.kind(), renaming.from()).isEmpty())
                .toList();
        LoadedTimetable loaded = over(earlier, document.problem().orElseThrow(), inForce);
        List<String> misfits = new ArrayList<>(earlier.misfits());
        loaded.misfits().forEach(misfit -> misfits.add(misfit.message()));
        return Draft.of(document.text(), loaded.timetable(), misfits);
    }

    /** A saved timetable, scored against a sound text. */
    static Draft draft(Path file, Document document) throws BadFileException {
        LoadedTimetable loaded = Timetables.read(file, document.problem().orElseThrow());
        List<String> misfits = loaded.misfits().stream()
                .map(misfit -> "Line " + misfit.line() + ": " + misfit.message())
                .toList();
        return Draft.of(document.text(), loaded.timetable(), misfits);
    }

    /** The meeting of the same course and number in another problem. */
    public static Optional<Meeting> meeting(Meeting meeting, Problem problem) {
        return problem.course(meeting.course().name())
                .map(problem::meetingsOf)
                .filter(meetings -> meeting.number() <= meetings.size())
                .map(meetings -> meetings.get(meeting.number() - 1));
    }
}
