package org.uctp.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The search algorithms. */
public enum Algorithm {
    /** The default: the flock of M-MBO with annealing birds, room matching and Kempe chains. */
    TUNED,
    /** Modified Migrating Birds Optimization, as Lam, Asmuni and Fong published it in 2015. */
    MMBO,
    /** The basic Migrating Birds Optimization that they compare it with. */
    MBO;

    /** The algorithm with this {@link #id()}. */
    public static Optional<Algorithm> withId(String id) {
        return Arrays.stream(values())
                .filter(algorithm -> algorithm.id().equals(id))
                .findFirst();
    }

    /** The name on the command line and in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
