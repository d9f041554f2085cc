package org.uctp.cli.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.uctp.exchange.out.Csv;

/** A study's results as CSV, for spreadsheets and for statistics of one's own. */
final class CsvTables {
    private CsvTables() {}

    static String runs(List<Outcome> outcomes) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(
                "instance",
                "algorithm",
                "seed",
                "penalty",
                "unplaced",
                "iterations",
                "seconds",
                "run",
                "last_improvement"));
        for (Outcome outcome : outcomes) {
            rows.add(List.of(
                    outcome.instance(),
                    outcome.algorithm(),
                    outcome.seed(),
                    outcome.penalty(),
                    outcome.unplaced(),
                    outcome.iterations(),
                    BigDecimal.valueOf(outcome.seconds()),
                    outcome.run(),
                    outcome.steps().get(outcome.steps().size() - 1).iteration()));
        }
        return Csv.print(rows);
    }

    static String convergence(List<Outcome> outcomes) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("instance", "algorithm", "run", "iteration", "seconds", "penalty", "unplaced"));
        for (Outcome outcome : outcomes) {
            for (Outcome.Step step : outcome.steps()) {
                rows.add(List.of(
                        outcome.instance(),
                        outcome.algorithm(),
                        outcome.run(),
                        step.iteration(),
                        BigDecimal.valueOf(step.seconds()),
                        step.penalty(),
                        step.unplaced()));
            }
        }
        return Csv.print(rows);
    }
}
