package org.uctp.dsl.ui.runs;

import java.util.Optional;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.Snapshots;

/** Does something with a problem as it is written now, in the background, or says what is in the way. */
final class CurrentProblem {
    private CurrentProblem() {}

    /** Work on a text without syntax or name errors. It returns what is left to do on the UI thread. */
    @FunctionalInterface
    interface Work {
        /** Does the slow part. */
        Runnable with(Document document) throws BadFileException;
    }

    /**
     * Does the work.
     *
     * @param consequence what to say if it cannot be done, as in "Not pinned"
     */
    static void use(History history, String consequence, Work work) {
        Background.compute(
                "Reading " + history.source().name(),
                () -> attempt(history, consequence, work),
                Runnable::run,
                message -> history.report(consequence + ". " + message));
    }

    private static Runnable attempt(History history, String consequence, Work work) throws BadFileException {
        Document document = Snapshots.of(history.source().currentText());
        if (document.problem().isEmpty()) {
            return () -> history.setTrouble(Optional.of(Trouble.of(consequence, document)));
        }
        return work.with(document);
    }
}
