package org.uctp.solver.tim;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.uctp.solver.model.Problem;

/**
 * The {@code .tim} format of Socha's instances and ITC-2002, with the two further sections of ITC-2007: allowed slots
 * and precedence. Its week is always 5 days of 9 periods.
 */
public final class TimFormat {
    private TimFormat() {}

    /**
     * Reads a problem. Events, rooms, features and students are named by their numbers from 0, padded to one width:
     * {@code e007}, {@code r3}, {@code f0}, {@code s042}.
     */
    public static Problem read(CharSequence text) throws FormatException {
        try {
            return read(new StringReader(text.toString()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** As {@link #read(CharSequence)}, without holding the text in memory. The reader is left open. */
    public static Problem read(Reader text) throws IOException, FormatException {
        return new TimReader(text).read();
    }

    /**
     * Writes a problem, without its names and titles. Each course is an event, and a group becomes its members. The
     * ITC-2007 sections are written only if the problem needs them.
     *
     * @throws LossException if the file would not mean the same
     */
    public static String write(Problem problem) throws LossException {
        Losses.ofProblem(problem);
        return new TimWriter(problem).write();
    }
}
