package org.uctp.cli.bench;

import java.util.List;
import org.uctp.dsl.files.BadFileException;
import org.uctp.solver.model.Timetable;

/** The cores that do a study's runs, one run on each. */
public interface Pool {
    /** Where the cores are, for a report. */
    String describe();

    /** How many runs go on at once. */
    int cores();

    /** Does the runs, starting them in order, and returns when none is under way any more. */
    void run(List<Run> runs, Listener listener) throws BadFileException, InterruptedException;

    /** Drops the runs under way, since they did not have their whole budget, and starts no more. */
    void stop();

    /** Hears of the runs, on any thread. */
    interface Listener {
        /** The share of a run that is done, from 0 to 1. A pool need not tell. */
        void advance(Run run, double done);

        /** Called at most once for each run. */
        void finish(Run run, Timetable timetable, Outcome outcome) throws BadFileException;
    }
}
