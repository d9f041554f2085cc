package org.uctp.cli.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.uctp.cli.terminal.Durations;
import org.uctp.solver.Settings;

/**
 * The content of {@code study.json}, which tells whether a command continues the study in a folder.
 *
 * @param format the version of the folder's layout
 * @param runs how many runs of each algorithm on each instance were asked for
 * @param conditions everything else that decides the results, by a name that messages show
 * @param invocations the commands that worked on the study
 */
record Manifest(int format, int runs, Map<String, String> conditions, List<Invocation> invocations) {
    static final int FORMAT = 1;

    Manifest {
        conditions = new LinkedHashMap<>(conditions);
        invocations = List.copyOf(invocations);
    }

    static Manifest of(Study study, String version, List<Invocation> invocations) {
        Map<String, String> conditions = new LinkedHashMap<>();
        Settings shared = study.algorithms().get(0);
        conditions.put("version", version);
        conditions.put("--seed", Long.toString(study.seed()));
        shared.time().ifPresent(time -> conditions.put("--time", Durations.seconds(time) + "s"));
        shared.iterations().ifPresent(iterations -> conditions.put("--iterations", Long.toString(iterations)));
        for (Settings settings : study.algorithms()) {
            conditions.put("algorithm " + settings.algorithm().id(), Study.parameters(settings));
        }
        study.instances().forEach(instance -> conditions.put("instance " + instance.name(), instance.checksum()));
        return new Manifest(FORMAT, study.repeats(), conditions, invocations);
    }

    /** Why the wanted study does not continue this one; empty if it does. It may ask for more runs. */
    List<String> differencesFrom(Manifest wanted) {
        List<String> differences = new ArrayList<>();
        Set<String> names = new TreeSet<>(conditions.keySet());
        names.addAll(wanted.conditions.keySet());
        for (String name : names) {
            String before = conditions.get(name);
            String now = wanted.conditions.get(name);
            if (before == null || now == null) {
                differences.add((before == null ? "it has no " : "it also has ") + name);
            } else if (!Objects.equals(before, now)) {
                differences.add(
                        name.startsWith("instance ")
                                ? "its " + name + " had another text"
                                : "its " + name + " is " + before + ", not " + now);
            }
        }
        if (wanted.runs < runs) {
            differences.add("its --runs is " + runs + ", more than " + wanted.runs);
        }
        return differences;
    }
}
