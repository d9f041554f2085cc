package org.uctp.dsl.ui.markers;

import java.io.File;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.ui.workspace.ProblemSource;

/** A file whose markers come from an editor, until this is closed. */
public final class EditedFile {
    private final ProblemSource source;
    private boolean open = true;

    // The file on disk, as it was last read.
    private List<Long> timeAndSize = List.of();
    private Optional<BadFileException> fault = Optional.empty();

    /** Takes the file's markers over. */
    public EditedFile(ProblemSource source) {
        this.source = source;
        Checking.opened(source);
    }

    /** What is wrong with the editor's text and with the file. It may read the file, so call it in a job. */
    public synchronized List<Finding> findingsOf(Document edited) {
        File file = source.path().toFile();
        List<Long> now = List.of(file.lastModified(), file.length());
        if (fault.isPresent() || !now.equals(timeAndSize)) {
            timeAndSize = now;
            fault = Findings.faultOnDisk(source);
        }
        return Findings.of(edited, fault);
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
