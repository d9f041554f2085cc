package org.uctp.solver.search.flock;

/** One of the algorithms, at work on one problem. */
public interface Migration {
    /** Its birds. */
    Flock<? extends Bird> flock();

    /** One iteration, which ends with a change of leader. */
    void iterate();
}
