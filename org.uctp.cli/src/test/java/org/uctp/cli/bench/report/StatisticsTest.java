package org.uctp.cli.bench.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uctp.cli.bench.Outcome;
import org.uctp.cli.bench.Outcome.Step;

/** The expected figures are worked out on paper. */
class StatisticsTest {
    private static final double CLOSE = 1e-9;

    private static Outcome outcome(long penalty, int unplaced, Step... steps) {
        return new Outcome("i", "a", 1, 1, penalty, unplaced, 1, 1, List.of(steps));
    }

    private static Sample sample(long... penalties) {
        return new Sample(
                "a",
                Arrays.stream(penalties)
                        .mapToObj(penalty -> outcome(penalty, 0))
                        .toList());
    }

    private static InstanceResults instance(Sample first, Sample second) {
        return new InstanceResults("i", List.of(first, second));
    }

    private static RankTests.OnInstance compare(Sample first, Sample second) {
        return RankTests.onEach(List.of(instance(first, second))).get(0);
    }

    @Test
    void sumsUpOnlyTheCompleteRuns() {
        Sample sample = new Sample("a", List.of(outcome(2, 0), outcome(0, 8), outcome(4, 0), outcome(9, 0)));
        assertEquals(
                List.of("i", "a", "3/4", "2.0", "2", "5.0", "3.6", "9", "1.0"),
                ResultTables.penalties(List.of(new InstanceResults("i", List.of(sample))), Published.NONE)
                        .rows()
                        .get(0));
    }

    @Test
    void endsAWhiskerBeforeAnOutlier() {
        assertEquals(new BoxPanel.Box(1, 2, 3, 4, 4), BoxPanel.Box.of(sample(3, 1, 100, 2, 4)));
    }

    @Test
    void findsTheExactProbabilityOfTwoSeparatedSamples() {
        RankTests.OnInstance test = compare(sample(1, 2, 3, 4, 5), sample(6, 7, 8, 9, 10));
        assertEquals(1, test.wins());
        assertEquals(2.0 / 252, test.p(), CLOSE); // 2 of the 252 ways to choose five ranks of ten are as extreme.
    }

    @Test
    void seesNoDifferenceBetweenRunsThatAllReachZero() {
        RankTests.OnInstance test = compare(sample(0, 0, 0), sample(0, 0, 0));
        assertEquals(0.5, test.wins());
        assertEquals(1, test.p());
    }

    @Test
    void ranksAnIncompleteRunBelowAnyCompleteOne() {
        assertEquals(
                0,
                compare(new Sample("a", List.of(outcome(0, 1))), sample(500, 900))
                        .wins());
    }

    @Test
    void testsTheMeansOfAllInstancesLeavingOutEqualOnes() {
        List<InstanceResults> instances = new ArrayList<>();
        for (int difference = 0; difference <= 6; difference++) {
            instances.add(instance(sample(10), sample(10 + difference)));
        }
        RankTests.Overall test = RankTests.overall(List.of("a", "b"), instances).get(0);
        assertEquals(List.of(6, 1, 0), List.of(test.lower(), test.equal(), test.higher()));
        assertEquals(2.0 / 64, test.p(), CLOSE); // 2 of the 64 ways to sign six differences are as extreme.
    }

    @Test
    void adjustsForTheNumberOfTests() {
        assertArrayEquals(
                new double[] {0.09, 0.04, 0.09, 0.9}, RankTests.holm(new double[] {0.04, 0.01, 0.03, 0.9}), CLOSE);
    }

    @Test
    void drawsTheMeanFromWhereAllRunsAreCompleteToTheEndOfTheLongest() {
        List<ConvergencePanel.Point> curve = new ConvergencePanel(true)
                .curve(
                        List.of(
                                outcome(0, 0, new Step(0, 0, 10, 0), new Step(600, 0, 0, 0)),
                                outcome(4, 0, new Step(0, 0, 1, 3), new Step(500, 0, 20, 0), new Step(1000, 0, 4, 0))),
                        1000);
        assertEquals(new ConvergencePanel.Point(500, 10, 15, 20), curve.get(0));
        assertEquals(new ConvergencePanel.Point(1000, 0, 2, 4), curve.get(curve.size() - 1));
    }

    @Test
    void coversTheValuesInRoundSteps() {
        assertEquals(
                List.of(400.0, 600.0, 800.0, 1000.0, 1200.0),
                Axis.covering(577, 1201, 1, 0, 1).ticks());
        assertEquals(List.of(0.0, 1.0), Axis.covering(0, 0, 1, 0, 1).ticks());
    }
}
