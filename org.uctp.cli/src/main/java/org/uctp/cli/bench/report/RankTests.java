package org.uctp.cli.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.uctp.cli.bench.Outcome;

/** Compares each pair of algorithms, on each instance and over all of them. Every test is two-sided. */
final class RankTests {
    private RankTests() {}

    /**
     * Mann and Whitney's U test on one instance.
     *
     * @param wins the share of pairs of runs in which the first algorithm is better, a tie counting half
     */
    record OnInstance(String instance, String first, String second, double wins, double p) {}

    /** Wilcoxon's signed-rank test of the mean penalties, on the instances where all runs of both are complete. */
    record Overall(String first, String second, int lower, int equal, int higher, double p) {}

    static List<OnInstance> onEach(List<InstanceResults> instances) {
        List<OnInstance> tests = new ArrayList<>();
        for (InstanceResults instance : instances) {
            List<Sample> samples = instance.samples().stream()
                    .filter(sample -> !sample.outcomes().isEmpty())
                    .toList();
            for (int first = 0; first < samples.size(); first++) {
                for (Sample second : samples.subList(first + 1, samples.size())) {
                    tests.add(mannWhitney(instance.name(), samples.get(first), second));
                }
            }
        }
        return tests;
    }

    private static OnInstance mannWhitney(String instance, Sample first, Sample second) {
        SortedSet<Outcome> levels = new TreeSet<>(Outcome.BY_QUALITY);
        levels.addAll(first.outcomes());
        levels.addAll(second.outcomes());
        if (levels.size() == 1) {
            return new OnInstance(instance, first.algorithm(), second.algorithm(), 0.5, 1);
        }
        MannWhitneyUTest.Result test =
                MannWhitneyUTest.withDefaults().test(ranks(first, levels), ranks(second, levels));
        double pairs = (double) first.outcomes().size() * second.outcomes().size();
        return new OnInstance(
                instance, first.algorithm(), second.algorithm(), 1 - test.getStatistic() / pairs, test.getPValue());
    }

    /** One number for each run that orders it by unplaced meetings, then by penalty. */
    private static double[] ranks(Sample sample, SortedSet<Outcome> levels) {
        return sample.outcomes().stream()
                .mapToDouble(outcome -> levels.headSet(outcome).size())
                .toArray();
    }

    static List<Overall> overall(List<String> algorithms, List<InstanceResults> instances) {
        List<Overall> tests = new ArrayList<>();
        for (int first = 0; first < algorithms.size(); first++) {
            for (int second = first + 1; second < algorithms.size(); second++) {
                double[] differences = differences(instances, first, second);
                if (differences.length > 1) {
                    tests.add(wilcoxon(algorithms.get(first), algorithms.get(second), differences));
                }
            }
        }
        return tests;
    }

    private static double[] differences(List<InstanceResults> instances, int first, int second) {
        return instances.stream()
                .map(InstanceResults::samples)
                .filter(samples -> samples.get(first).isAllComplete()
                        && samples.get(second).isAllComplete())
                .mapToDouble(samples ->
                        samples.get(first).mean() - samples.get(second).mean())
                // Rounding errors must not part equal means, or equal differences.
                .map(difference -> Math.rint(difference * 1e6) / 1e6)
                .toArray();
    }

    private static Overall wilcoxon(String first, String second, double[] differences) {
        double[] unequal =
                Arrays.stream(differences).filter(value -> value != 0).toArray();
        int lower = (int) Arrays.stream(unequal).filter(value -> value < 0).count();
        double p = unequal.length == 0
                ? 1
                : WilcoxonSignedRankTest.withDefaults().test(unequal).getPValue();
        return new Overall(first, second, lower, differences.length - unequal.length, unequal.length - lower, p);
    }

    /** Holm's adjustment of p-values for the number of tests, in their order. */
    static double[] holm(double[] values) {
        List<Integer> ascending = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> values[index]))
                .toList();
        double[] adjusted = new double[values.length];
        double highest = 0;
        for (int rank = 0; rank < values.length; rank++) {
            int index = ascending.get(rank);
            highest = Math.max(highest, Math.min(1, (values.length - rank) * values[index]));
            adjusted[index] = highest;
        }
        return adjusted;
    }
}
