package org.uctp.spark;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Locale;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;
import org.uctp.solver.model.Problem;
import org.uctp.solver.tim.FormatException;
import org.uctp.solver.tim.TimFormat;

/** A problem as it travels: the text of its file. An executor reads it once, for all its tasks. */
final class Source implements Serializable {
    private static final long serialVersionUID = 1;

    private final boolean tim;
    private final String text;
    private transient SoftReference<Problem> kept;

    Source(Path file) throws BadFileException {
        tim = file.toString().toLowerCase(Locale.ROOT).endsWith(".tim");
        text = TextFiles.read(file);
    }

    synchronized Problem problem() throws FormatException {
        Problem problem = kept == null ? null : kept.get();
        if (problem == null) {
            problem =
                    tim ? TimFormat.read(text) : Document.parse(text).problem().orElseThrow();
            kept = new SoftReference<>(problem);
        }
        return problem;
    }
}
