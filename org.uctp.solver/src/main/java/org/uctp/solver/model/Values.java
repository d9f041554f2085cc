package org.uctp.solver.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Checks and copies what callers hand to the model. The copies iterate in a fixed order, so that seeds repeat. */
final class Values {
    /** So many names are compared sooner than a set is made of them. */
    private static final int FEW = 12;

    private Values() {}

    static int within(int value, int least, int most, String what) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(what + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    static List<String> distinct(Collection<String> names) {
        List<String> all = List.copyOf(names);
        return all.size() <= FEW && !repeats(all) ? all : List.copyOf(new LinkedHashSet<>(all));
    }

    private static boolean repeats(List<String> names) {
        for (int i = 1; i < names.size(); i++) {
            if (names.indexOf(names.get(i)) < i) {
                return true;
            }
        }
        return false;
    }

    static Set<Integer> ascending(Collection<Integer> numbers) {
        return numbers.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(numbers));
    }
}
