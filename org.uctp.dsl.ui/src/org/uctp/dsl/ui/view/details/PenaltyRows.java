package org.uctp.dsl.ui.view.details;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.view.grid.Spotlight;
import org.uctp.dsl.ui.view.grid.Subject;
import org.uctp.solver.model.Rule;
import org.uctp.solver.score.Cost;
import org.uctp.solver.score.Score;

/** The penalty by rule, then by who suffers, worst first, then by when. */
final class PenaltyRows {
    private static final int TIMES_NAMED = 3;

    private PenaltyRows() {}

    /** The rules alone, for a timetable that is about to be replaced. */
    static List<Row> byRule(Score score) {
        return score.byRule().keySet().stream().map(rule -> row(rule, score)).toList();
    }

    static List<Row> itemised(Score score) {
        Map<Rule, List<Cost>> costs = score.costs().stream().collect(Collectors.groupingBy(Cost::rule));
        return score.byRule().keySet().stream()
                .map(rule -> itemised(rule, score, costs.getOrDefault(rule, List.of())))
                .toList();
    }

    private static Row row(Rule rule, Score score) {
        return Row.of(
                rule.id(),
                rule.id(),
                rule.meaning(),
                Words.number(score.byRule().get(rule)));
    }

    private static Row itemised(Rule rule, Score score, List<Cost> costs) {
        Map<String, List<Cost>> bySufferer =
                costs.stream().collect(Collectors.groupingBy(Cost::who, LinkedHashMap::new, Collectors.toList()));
        List<Row> sufferers = bySufferer.values().stream()
                .sorted(Comparator.comparingLong(own -> -total(own)))
                .map(own -> sufferer(rule, own))
                .toList();
        return row(rule, score).over(sufferers).showing(spotlight(Subject.EVERYTHING, costs, false));
    }

    private static Row sufferer(Rule rule, List<Cost> costs) {
        Cost first = costs.get(0);
        Subject subject = first.attendee()
                .map(Subject::of)
                .orElseGet(() -> Subject.of(first.meetings().get(0).course()));
        String key = rule.id() + "/" + first.who();
        List<Row> times = new ArrayList<>();
        for (Cost cost : costs.size() > 1 ? costs : List.<Cost>of()) {
            String meetings = cost.meetings().stream()
                    .map(meeting -> meeting.course().name())
                    .collect(Collectors.joining(", "));
            times.add(Row.of(key + "/" + times.size(), cost.when(), meetings, Words.number(cost.penalty()))
                    .showing(spotlight(subject, List.of(cost), true)));
        }
        String when = costs.stream().limit(TIMES_NAMED).map(Cost::when).collect(Collectors.joining("; "));
        return Row.of(key, first.who(), when + (costs.size() > TIMES_NAMED ? "; …" : ""), Words.number(total(costs)))
                .over(times)
                .showing(spotlight(subject, costs, true));
    }

    private static Spotlight spotlight(Subject subject, List<Cost> costs, boolean withSlots) {
        return Spotlight.on(
                subject,
                costs.stream().flatMap(cost -> cost.meetings().stream()).toList(),
                withSlots
                        ? costs.stream().flatMap(cost -> cost.slots().stream()).toList()
                        : List.of());
    }

    private static long total(List<Cost> costs) {
        return costs.stream().mapToLong(Cost::penalty).sum();
    }
}
