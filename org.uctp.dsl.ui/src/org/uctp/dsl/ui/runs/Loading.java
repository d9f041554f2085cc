package org.uctp.dsl.ui.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.BadFileException;
import org.uctp.exchange.out.ExportFormat;

/** Brings timetables into a history, against the problem as it is written now. */
public final class Loading {
    private Loading() {}

    /** The timetable that the user works with, to be carried over to a text that is not parsed yet. */
    @FunctionalInterface
    public interface Start {
        /** The timetable against that text. Slow, so call this off the UI thread. */
        Run against(Document document) throws BadFileException;
    }

    /** Shows a saved timetable. Only a {@code .timetable} file is saved to again; a spreadsheet is never rewritten. */
    public static void open(History history, Path file) {
        Optional<Run> before = history.shown();
        CurrentProblem.use(history, file.getFileName() + " is not shown", document -> {
            Run run = read(file, document);
            return () -> {
                if (history.solving().isEmpty() && history.shown().equals(before)) {
                    if (ExportFormat.of(file).equals(Optional.of(ExportFormat.TIMETABLE))) {
                        history.showSaved(run, file);
                    } else {
                        history.show(run);
                    }
                }
            };
        });
    }

    /** Shows the timetable saved beside the problem, if there is one and nothing else is shown. */
    public static void resume(History history) {
        if (history.shown().isEmpty() && history.solving().isEmpty() && Files.isRegularFile(history.file())) {
            open(history, history.file());
        }
    }

    /** Holds the timetable shown against the text as it is now. Nothing moves. */
    public static void recheck(History history) {
        history.shown().ifPresent(run -> {
            Start start = start(history).orElseThrow();
            CurrentProblem.use(history, "Not checked", document -> {
                Run checked = start.against(document);
                return () -> {
                    if (history.shows(run)) {
                        history.adjustments().clear();
                        history.restate(checked);
                    }
                };
            });
        });
    }

    /**
     * The timetable shown, or else the saved one. One that is saved is read from its file again, since a rename in the
     * editor changes the names there.
     */
    public static Optional<Start> start(History history) {
        Path file = history.file();
        boolean onDisk = !history.isDirty() && Files.isRegularFile(file);
        if (history.shown().isEmpty()) {
            return onDisk ? Optional.of(document -> read(file, document)) : Optional.empty();
        }
        Run run = history.shown().get();
        return Optional.of(document -> run.withoutComparison()
                .with(
                        onDisk
                                ? Carrying.draft(file, document)
                                : Carrying.draft(run.draft(), document, history.renamings())));
    }

    private static Run read(Path file, Document document) throws BadFileException {
        return Run.of(file.getFileName().toString(), Carrying.draft(file, document), Optional.empty());
    }
}
