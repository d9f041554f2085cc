package org.uctp.dsl.ui.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ListenerList;
import org.uctp.dsl.ui.workspace.ProblemSource;
import org.uctp.solver.model.Timetable;

/** The histories of the problems worked on since the workbench started, and which of them the view shows. */
public final class Runs {
    private static final Map<ProblemSource, History> HISTORIES = new ConcurrentHashMap<>();
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();
    private static volatile Optional<History> active = Optional.empty();

    private Runs() {}

    /** The timetable shown for a problem file. It may be of an earlier text. May be called from any thread. */
    public static Optional<Timetable> current(Path problemFile) {
        return Optional.ofNullable(HISTORIES.get(new ProblemSource(problemFile)))
                .flatMap(History::shown)
                .map(Run::timetable);
    }

    /** The history of a problem. */
    public static History of(ProblemSource source) {
        return HISTORIES.computeIfAbsent(source, key -> new History(key, Runs::announce));
    }

    /** Every history. */
    public static List<History> all() {
        return List.copyOf(HISTORIES.values());
    }

    /** The history that the view shows. */
    public static Optional<History> active() {
        return active;
    }

    /** Makes the view show a history. */
    public static void activate(History history) {
        if (!active.equals(Optional.of(history))) {
            active = Optional.of(history);
            announce();
        }
    }

    /** Drops a history, and the memory that its runs take. */
    public static void forget(History history) {
        HISTORIES.remove(history.source());
        active = active.filter(shown -> !shown.equals(history));
        announce();
    }

    /** Calls the listener on the UI thread whenever a history changes, or another becomes active. */
    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    /** Stops calling a listener. */
    public static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    private static void announce() {
        LISTENERS.forEach(Runnable::run);
    }
}
