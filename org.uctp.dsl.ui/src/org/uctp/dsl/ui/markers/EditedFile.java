package org.uctp.dsl.ui.markers;

import java.util.List;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.ui.workspace.ProblemSource;

/** A file whose markers come from an editor, until this is closed. */
public final class EditedFile {
    private final ProblemSource source;
    private boolean open = true;

    /** Takes the file's markers over. */
    public EditedFile(ProblemSource source) {
        this.source = source;
        Checking.opened(source);
    }

    /** The file. */
    public ProblemSource source() {
        return source;
    }

    /** Shows the editor's findings. */
    public void show(List<Finding> findings) {
        if (open) {
            Checking.edited(source, findings);
        }
    }

    /** Lets the markers follow the file on disk again. */
    public void close() {
        open = false;
        Checking.closed(source);
    }
}
