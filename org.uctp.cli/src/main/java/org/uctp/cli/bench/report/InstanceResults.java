package org.uctp.cli.bench.report;

import java.util.List;
import org.uctp.cli.bench.Outcome;

/** An instance's samples, one for each algorithm of the study and in its order. */
record InstanceResults(String name, List<Sample> samples) {
    static InstanceResults of(String name, List<String> algorithms, List<Outcome> outcomes) {
        List<Outcome> own = outcomes.stream()
                .filter(outcome -> outcome.instance().equals(name))
                .toList();
        return new InstanceResults(
                name,
                algorithms.stream()
                        .map(algorithm -> new Sample(
                                algorithm,
                                own.stream()
                                        .filter(outcome -> outcome.algorithm().equals(algorithm))
                                        .toList()))
                        .toList());
    }

    List<Outcome> complete() {
        return samples.stream().flatMap(sample -> sample.complete().stream()).toList();
    }
}
