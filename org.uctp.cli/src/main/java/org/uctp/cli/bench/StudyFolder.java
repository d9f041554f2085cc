package org.uctp.cli.bench;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

/**
 * Keeps a study on disk. A run counts as finished once its outcome is in {@code runs/}. That file is written last, and
 * like every other in one step, so the process may be killed at any moment. All else is derived from the outcomes.
 */
public final class StudyFolder implements AutoCloseable {
    private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();
    private static final List<String> OWN_NAMES =
            List.of("runs", "timetables", "figures", "runs.csv", "convergence.csv", "report.html");

    private final Path folder;
    private final FileChannel lock;
    private Manifest manifest;

    private StudyFolder(Path folder) throws IOException {
        this.folder = folder;
        lock = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Starts the study in the folder, or takes it up again. A folder that holds anything in its way is refused. */
    public static StudyFolder open(Path folder, Study study, Invocation invocation)
            throws IOException, BadFileException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Refusal(folder, "this is a file; give --out a folder");
        }
        if (!Files.exists(folder.resolve("study.json"))) {
            for (String name : OWN_NAMES) {
                if (Files.exists(folder.resolve(name))) {
                    throw new Refusal(folder, "a study would replace " + name + " here; give --out a new folder");
                }
            }
        }
        Files.createDirectories(folder);
        StudyFolder opened = new StudyFolder(folder);
        try {
            opened.claim(study, invocation);
            return opened;
        } catch (IOException | BadFileException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    private void claim(Study study, Invocation invocation) throws IOException, BadFileException {
        if (lock.tryLock() == null) {
            throw new Refusal(folder, "another uctp bench is at work here; wait for it, or give --out another folder");
        }
        Path file = folder.resolve("study.json");
        List<Invocation> invocations = new ArrayList<>();
        if (Files.exists(file)) {
            Manifest earlier = read(file, Manifest.class)
                    .filter(found -> found.format() == Manifest.FORMAT)
                    .orElseThrow(() -> new Refusal(
                            file, "this is damaged, or from a later version of UCTP; give --out a new folder"));
            List<String> differences = earlier.differencesFrom(Manifest.of(study, invocation.version(), List.of()));
            if (!differences.isEmpty()) {
                throw new Refusal(
                        folder,
                        "this folder holds a different study: " + Names.join(differences, 4)
                                + "; repeat its command, which is in study.json, or give --out a new folder");
            }
            invocations.addAll(earlier.invocations());
        }
        invocations.add(invocation);
        manifest = Manifest.of(study, invocation.version(), invocations);
        TextFiles.write(file, JSON.newBuilder().setPrettyPrinting().create().toJson(manifest) + "\n");
        Files.createDirectories(folder.resolve("runs"));
        Files.createDirectories(folder.resolve("timetables"));
    }

    public List<Invocation> invocations() {
        return manifest.invocations();
    }

    /** Whether the run was ever finished, whatever became of its files since. */
    boolean wasFinished(Run run) {
        return Files.exists(outcomeFile(run));
    }

    /** The run's outcome, if the plain scorer confirms it from the saved timetable. */
    Optional<Outcome> verifiedOutcome(Run run) {
        try {
            Optional<Outcome> outcome = read(outcomeFile(run), Outcome.class);
            Score score = Score.of(
                    TimetableFiles.read(timetableFile(run), run.instance().problem())
                            .timetable());
            return outcome.filter(found -> found.seed() == run.settings().seed()
                    && !found.steps().isEmpty()
                    && found.penalty() == score.penalty()
                    && found.unplaced() == score.unplaced().size()
                    && score.violations().isEmpty());
        } catch (BadFileException e) {
            return Optional.empty();
        }
    }

    void save(Run run, Timetable timetable, Outcome outcome) throws BadFileException {
        TimetableFiles.write(timetable, run.instance().file(), timetableFile(run));
        TextFiles.write(outcomeFile(run), JSON.toJson(outcome) + "\n");
    }

    void saveRuns(List<Outcome> outcomes) throws BadFileException {
        TextFiles.write(folder.resolve("runs.csv"), CsvTables.runs(outcomes));
    }

    void saveConvergence(List<Outcome> outcomes) throws BadFileException {
        TextFiles.write(folder.resolve("convergence.csv"), CsvTables.convergence(outcomes));
    }

    private Path outcomeFile(Run run) {
        return folder.resolve("runs").resolve(run.name() + ".json");
    }

    private Path timetableFile(Run run) {
        return folder.resolve("timetables").resolve(run.name() + run.instance().timetableExtension());
    }

    private static <T> Optional<T> read(Path file, Class<T> type) throws BadFileException {
        String text = TextFiles.read(file);
        try {
            return Optional.ofNullable(JSON.fromJson(text, type));
        } catch (RuntimeException e) {
            return Optional.empty(); // Gson has no narrower type for a record whose constructor rejects its values.
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
