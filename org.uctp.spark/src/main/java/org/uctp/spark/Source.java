package org.uctp.spark;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.uctp.cli.terminal.Refusal;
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

    /** The wait for a cluster may be long, so a file that no longer says the problem is refused. */
    Source(Path file, Problem problem) throws BadFileException {
        tim = file.toString().toLowerCase(Locale.ROOT).endsWith(".tim");
        text = TextFiles.read(file);
        if (!parse().equals(Optional.of(problem))) {
            throw new Refusal(file, "it has changed since this command read it; run the command again");
        }
    }

    synchronized Problem problem() {
        Problem problem = kept == null ? null : kept.get();
        if (problem == null) {
            problem = parse().orElseThrow();
            kept = new SoftReference<>(problem);
        }
        return problem;
    }

    private Optional<Problem> parse() {
        try {
            return tim
                    ? Optional.of(TimFormat.read(text))
                    : Document.parse(text).problem();
        } catch (FormatException e) {
            return Optional.empty();
        }
    }
}
