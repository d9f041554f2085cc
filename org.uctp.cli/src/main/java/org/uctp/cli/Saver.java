package org.uctp.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.uctp.dsl.files.BadFileException;
import org.uctp.exchange.out.Export;
import org.uctp.solver.Progress;
import org.uctp.solver.model.Timetable;

/** Saves a search's timetables to one file. Only the first replaces the user's own, so only it makes a backup. */
final class Saver {
    private static final Duration APART = Duration.ofSeconds(5);

    private final Export export;
    private final boolean keepsBackup;
    private Optional<Path> backup = Optional.empty();
    private Timetable saved;
    private Duration next = Duration.ZERO;

    Saver(Export export, boolean keepsBackup) {
        this.export = export;
        this.keepsBackup = keepsBackup;
    }

    void save(Timetable timetable) throws BadFileException {
        if (saved == null && keepsBackup) {
            backup = export.writeKeepingBackup(timetable);
        } else {
            export.write(timetable);
        }
        saved = timetable;
    }

    /** Saves the best so far if it is new, but not more often than every few seconds. */
    void saveNowAndThen(Progress progress) throws BadFileException {
        if (progress.elapsed().compareTo(next) >= 0 && !progress.best().equals(saved)) {
            save(progress.best());
            next = progress.elapsed().plus(APART);
        }
    }

    Optional<Path> backup() {
        return backup;
    }
}
