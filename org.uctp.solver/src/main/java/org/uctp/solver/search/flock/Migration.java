package org.uctp.solver.search.flock;

/** One of the algorithms, at work on one problem. */
public interface Migration {
    /** Its birds. */
    Flock<? extends Bird> flock();

    /** One iteration. */
    void iterate();

    /** Makes the best of a search that may have been stopped halfway, within a moment. */
    default void breakOff() {}
}
