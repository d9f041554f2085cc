package org.uctp.dsl.ui.tests;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

/** Writes and reads the timetable beside a problem, so that a test knows where each meeting is. */
final class SavedTimetables {
    private SavedTimetables() {}

    /** A slot and a room's name. */
    record At(int slot, String room) {}

    /** Saves a timetable that places the meetings of these labels. */
    static void write(IFile problemFile, Map<String, At> places) throws BadFileException, CoreException {
        write(problemFile, meeting -> places.get(meeting.label()));
    }

    static void write(IFile problemFile, Function<Meeting, At> places) throws BadFileException, CoreException {
        Path path = problemFile.getLocation().toPath();
        Problem problem = problem(path);
        Timetable timetable = Timetable.of(problem, meeting -> Optional.ofNullable(places.apply(meeting))
                .map(at -> new Placement(at.slot(), problem.room(at.room()))));
        TimetableFiles.write(timetable, path, TimetableFiles.besides(path));
        problemFile.getParent().refreshLocal(IResource.DEPTH_ONE, null);
    }

    /** The saved timetable, against the problem on disk. */
    static Timetable read(IFile problemFile) throws BadFileException {
        Path path = problemFile.getLocation().toPath();
        return TimetableFiles.read(TimetableFiles.besides(path), problem(path)).timetable();
    }

    private static Problem problem(Path path) throws BadFileException {
        return Document.parse(TextFiles.read(path)).problem().orElseThrow();
    }
}
