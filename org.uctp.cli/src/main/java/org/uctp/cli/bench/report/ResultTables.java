package org.uctp.cli.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.uctp.cli.bench.report.RankTests.OnInstance;
import org.uctp.cli.bench.report.RankTests.Overall;

/** The tables of a report. */
final class ResultTables {
    private static final double SIGNIFICANCE = 0.05;
    private static final String UNKNOWN = "–";

    private ResultTables() {}

    /** A row for each instance and algorithm, with a column for each published source. */
    static Table penalties(List<InstanceResults> instances, Published published) {
        List<String> sources =
                published.sources(instances.stream().map(InstanceResults::name).toList());
        List<String> header = new ArrayList<>(List.of(
                "instance", "algorithm", "complete", "unplaced", "best", "mean", "deviation", "worst", "seconds"));
        header.addAll(sources);
        List<List<String>> rows = new ArrayList<>();
        for (InstanceResults instance : instances) {
            for (Sample sample : instance.samples()) {
                List<String> row = new ArrayList<>(List.of(
                        instance.name(),
                        sample.algorithm(),
                        sample.complete().size() + "/" + sample.outcomes().size(),
                        fixed(sample.meanUnplaced(), 1),
                        fixed(sample.quantile(0), 0),
                        fixed(sample.mean(), 1),
                        fixed(sample.deviation(), 1),
                        fixed(sample.quantile(1), 0),
                        fixed(sample.meanSeconds(), 1)));
                boolean first = sample.equals(instance.samples().get(0));
                sources.forEach(source -> row.add(first ? published(published, instance.name(), source) : ""));
                rows.add(row);
            }
        }
        return new Table(2, header, rows);
    }

    private static String published(Published published, String instance, String source) {
        return published
                .figures(instance, source)
                .map(figures -> (figures.best().isEmpty() ? UNKNOWN : figures.best())
                        + (figures.mean().isEmpty() ? "" : " (" + figures.mean() + ")"))
                .orElse(UNKNOWN);
    }

    static Table onEach(List<OnInstance> tests) {
        double[] adjusted =
                RankTests.holm(tests.stream().mapToDouble(OnInstance::p).toArray());
        List<List<String>> rows = new ArrayList<>();
        for (int index = 0; index < tests.size(); index++) {
            OnInstance test = tests.get(index);
            String better = test.wins() > 0.5 ? test.first() : test.second();
            rows.add(List.of(
                    test.instance(),
                    test.first(),
                    test.second(),
                    adjusted[index] < SIGNIFICANCE ? better : "not shown",
                    fixed(test.wins(), 2),
                    probability(test.p()),
                    probability(adjusted[index])));
        }
        return new Table(4, List.of("instance", "A", "B", "better", "A wins", "p", "adjusted p"), rows);
    }

    static Table overall(List<Overall> tests) {
        return new Table(
                2,
                List.of("A", "B", "A lower", "equal", "A higher", "p"),
                tests.stream()
                        .map(test -> List.of(
                                test.first(),
                                test.second(),
                                Integer.toString(test.lower()),
                                Integer.toString(test.equal()),
                                Integer.toString(test.higher()),
                                probability(test.p())))
                        .toList());
    }

    private static String fixed(double value, int decimals) {
        return Double.isNaN(value) ? UNKNOWN : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    private static String probability(double p) {
        return p < 0.0001 ? "< 0.0001" : fixed(p, 4);
    }
}
