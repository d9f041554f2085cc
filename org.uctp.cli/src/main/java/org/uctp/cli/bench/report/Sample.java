package org.uctp.cli.bench.report;

import java.util.List;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.uctp.cli.bench.Outcome;

/**
 * The runs of one algorithm on one instance. Penalties are those of its complete runs: leaving meetings out lowers a
 * penalty, so that of an incomplete timetable would flatter the algorithm.
 */
record Sample(String algorithm, List<Outcome> outcomes) {
    List<Outcome> complete() {
        return outcomes.stream().filter(Outcome::complete).toList();
    }

    boolean isAllComplete() {
        return !outcomes.isEmpty() && outcomes.stream().allMatch(Outcome::complete);
    }

    /** In ascending order. */
    double[] penalties() {
        return complete().stream().mapToDouble(Outcome::penalty).sorted().toArray();
    }

    /** Like the figures below, this is NaN where there are too few penalties. */
    double mean() {
        return Mean.of(penalties()).getAsDouble();
    }

    /** The sample standard deviation, which divides by n - 1. */
    double deviation() {
        return complete().size() < 2
                ? Double.NaN
                : StandardDeviation.of(penalties()).getAsDouble();
    }

    /** Interpolated as R and spreadsheets do. 0 gives the best penalty, and 1 the worst. */
    double quantile(double share) {
        return Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).evaluate(penalties(), share);
    }

    double meanUnplaced() {
        return Mean.of(outcomes.stream().mapToDouble(Outcome::unplaced).toArray())
                .getAsDouble();
    }

    double meanSeconds() {
        return Mean.of(outcomes.stream().mapToDouble(Outcome::seconds).toArray())
                .getAsDouble();
    }
}
