package org.uctp.dsl.ui.solving;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.runs.Solving;

/** Ends the search that the view shows, or else another. Its best timetable is kept. */
public final class StopHandler extends AbstractHandler {
    private final Runnable listener = this::update;

    /** Is enabled while there is a search. */
    public StopHandler() {
        Runs.addListener(listener);
        update();
    }

    private void update() {
        setBaseEnabled(search().isPresent());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        search().ifPresent(solving -> solving.stop().run());
        return null;
    }

    private static Optional<Solving> search() {
        return Runs.active().flatMap(History::solving).or(() -> Runs.all().stream()
                .flatMap(history -> history.solving().stream())
                .findFirst());
    }

    @Override
    public void dispose() {
        Runs.removeListener(listener);
    }
}
