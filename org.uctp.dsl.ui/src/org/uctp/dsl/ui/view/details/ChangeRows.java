package org.uctp.dsl.ui.view.details;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.ui.runs.Comparison;
import org.uctp.dsl.ui.runs.Draft;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.view.grid.Spotlight;
import org.uctp.dsl.ui.view.grid.Subject;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Week;
import org.uctp.solver.revision.Change;
import org.uctp.solver.score.Score;

/** How a timetable differs from another: in its penalty, rule by rule, and meeting by meeting. */
final class ChangeRows {
    private ChangeRows() {}

    static List<Row> of(Draft draft, Comparison comparison) {
        Score before = comparison.other().draft().score();
        List<Change> changes = comparison.changes();
        List<Row> rows = new ArrayList<>();
        String summary = (changes.isEmpty() ? "no change" : Words.count(changes.size(), "change")) + "; penalty "
                + fromTo(before.penalty(), draft.score().penalty());
        rows.add(Row.of(
                        "penalty",
                        "Against " + comparison.other().name(),
                        summary,
                        Words.signed(draft.score().penalty() - before.penalty()))
                .over(byRule(before.byRule(), draft.score().byRule()))
                .showing(Spotlight.on(
                        Subject.EVERYTHING,
                        changes.stream().map(Change::meeting).toList(),
                        List.of())));
        Week week = draft.problem().week();
        for (Change change : changes) {
            String detail = place(change.before(), week) + "  →  " + place(change.after(), week);
            rows.add(Row.of(
                            "change/" + change.meeting().label(),
                            change.meeting().label(),
                            detail,
                            "")
                    .showing(Spotlight.on(
                            Subject.EVERYTHING,
                            List.of(change.meeting()),
                            comparison.before().slotsOf(change.meeting()))));
        }
        List<String> dropped = new ArrayList<>(comparison.other().draft().misfits());
        dropped.removeAll(Set.copyOf(draft.misfits()));
        dropped.forEach(misfit -> rows.add(Row.of("dropped/" + rows.size(), "No longer fitted", misfit, "")));
        return rows;
    }

    private static List<Row> byRule(Map<Rule, Long> before, Map<Rule, Long> after) {
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        rules.addAll(before.keySet());
        rules.addAll(after.keySet());
        List<Row> rows = new ArrayList<>();
        for (Rule rule : rules) {
            long from = before.getOrDefault(rule, 0L);
            long to = after.getOrDefault(rule, 0L);
            rows.add(Row.of("penalty/" + rule.id(), rule.id(), fromTo(from, to), Words.signed(to - from)));
        }
        return rows;
    }

    private static String fromTo(long from, long to) {
        return Words.number(from) + " → " + Words.number(to);
    }

    private static String place(Optional<Placement> placement, Week week) {
        return placement.map(found -> found.describe(week)).orElse("unplaced");
    }
}
