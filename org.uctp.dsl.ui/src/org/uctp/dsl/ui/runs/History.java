package org.uctp.dsl.ui.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.ui.workspace.ProblemSource;

/**
 * The timetables of one problem file: its runs, the one that is shown, and the one that is on disk. Only the UI thread
 * changes it.
 */
public final class History {
    private static final int MOST_RUNS = 20;

    private final ProblemSource source;
    private final Runnable changed;
    private final List<Run> runs = new ArrayList<>();
    private final List<Renaming> renamings = new CopyOnWriteArrayList<>();
    private final Adjustments adjustments = new Adjustments();

    private volatile Optional<Run> shown = Optional.empty();
    private Optional<Run> saved = Optional.empty();
    private Optional<Solving> solving = Optional.empty();
    private Optional<Trouble> trouble = Optional.empty();
    private Path file;
    private int searches;

    History(ProblemSource source, Runnable changed) {
        this.source = source;
        this.changed = changed;
        file = TimetableFiles.besides(source.path());
    }

    /** The problem file. */
    public ProblemSource source() {
        return source;
    }

    /** The timetable file that a save goes to. */
    public Path file() {
        return file;
    }

    /** The latest runs, oldest first. */
    public List<Run> runs() {
        return List.copyOf(runs);
    }

    /** The run that is shown, unless a search is under way. */
    public Optional<Run> shown() {
        return shown;
    }

    /** The search that is under way. */
    public Optional<Solving> solving() {
        return solving;
    }

    /** What went wrong last, until something goes right. */
    public Optional<Trouble> trouble() {
        return trouble;
    }

    /** The changes by hand that can be undone and redone. */
    Adjustments adjustments() {
        return adjustments;
    }

    /** Notes a rename in the text, so that the runs follow it when they are held against the new text. */
    public void renamed(NameKind kind, String from, String to) {
        renamings.add(new Renaming(kind, from, to));
    }

    List<Renaming> renamings() {
        return List.copyOf(renamings);
    }

    /** Whether this run's timetable is the one in the file. */
    public boolean isSaved(Run run) {
        return saved.filter(onDisk -> onDisk.draft().has(run.timetable())).isPresent();
    }

    /** Whether the timetable shown is not the one in the file. */
    public boolean isDirty() {
        return shown.filter(run -> !isSaved(run)).isPresent();
    }

    /** Whether this run is shown and no search is about to replace it. */
    @SuppressWarnings("ReferenceEquality") // Comparing large problems by value would hold up the UI.
    public boolean shows(Run run) {
        return solving.isEmpty() && shown.filter(current -> current == run).isPresent();
    }

    /** A name for the next search. */
    public String nextName() {
        searches++;
        return "Run " + searches;
    }

    /** A name for a run once it is adjusted by hand, which no listed run has. */
    String adjustedName(Run run) {
        List<String> taken = runs.stream().map(Run::name).toList();
        String name = run.name() + ", adjusted";
        for (int number = 2; taken.contains(name); number++) {
            name = run.name() + ", adjusted " + number;
        }
        return name;
    }

    /** Shows a run, and lists it in place of the one of its name. Earlier changes can no longer be undone. */
    public void show(Run run) {
        adjustments.clear();
        put(run);
    }

    /** Shows a run that is in this file. */
    public void showSaved(Run run, Path timetableFile) {
        file = timetableFile;
        saved = Optional.of(run);
        show(run);
    }

    /** Shows a run in place of the shown one, whose meetings are at the same times in the same rooms. */
    public void restate(Run run) {
        if (!isDirty()) {
            saved = Optional.of(run);
        }
        put(run);
    }

    void put(Run run) {
        int index = runs.stream().map(Run::name).toList().indexOf(run.name());
        if (index >= 0) {
            runs.set(index, run);
        } else {
            runs.add(run);
        }
        if (runs.size() > MOST_RUNS) {
            runs.remove(0);
        }
        shown = Optional.of(run);
        trouble = Optional.empty();
        changed.run();
    }

    void forget(Run run) {
        runs.removeIf(listed -> listed.name().equals(run.name()));
    }

    void markSaved(Run run) {
        saved = Optional.of(run);
        trouble = Optional.empty();
        changed.run();
    }

    /** Notes that a search has begun, got further or, if empty, ended. */
    public void setSolving(Optional<Solving> state) {
        if (solving.isEmpty()) {
            trouble = Optional.empty();
        }
        solving = state;
        changed.run();
    }

    /** Notes what went wrong or, if empty, that the user has seen it. */
    public void setTrouble(Optional<Trouble> found) {
        trouble = found;
        changed.run();
    }

    /** Notes what went wrong. */
    public void report(String message) {
        setTrouble(Optional.of(Trouble.of(message)));
    }
}
