package org.uctp.solver.score;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Timetable;

/** What a timetable leaves unplaced, which hard rules it breaks, and what it costs. */
public final class Score {
    private final List<Meeting> unplaced;
    private final List<Violation> violations;
    private final List<Cost> costs;
    private final Map<Rule, Long> byRule = new EnumMap<>(Rule.class);

    private Score(Timetable timetable) {
        unplaced = timetable.problem().meetings().stream()
                .filter(meeting -> timetable.placement(meeting).isEmpty())
                .toList();
        violations = HardCheck.violationsOf(timetable);
        costs = SoftCheck.costsOf(timetable);
        timetable.problem().rules().inForce().forEach(rule -> byRule.put(rule, 0L));
        costs.forEach(cost -> byRule.merge(cost.rule(), cost.penalty(), Long::sum));
    }

    /** Scores a timetable from scratch. */
    public static Score of(Timetable timetable) {
        return new Score(timetable);
    }

    /** Whether every meeting is placed. */
    public boolean complete() {
        return unplaced.isEmpty();
    }

    /** Whether every meeting is placed and no hard rule is broken. */
    public boolean sound() {
        return complete() && violations.isEmpty();
    }

    /** The meetings without a placement. */
    public List<Meeting> unplaced() {
        return unplaced;
    }

    /** The broken hard rules. */
    public List<Violation> violations() {
        return violations;
    }

    /** How often hard rules are broken: the sum of the violations' counts. */
    public int hard() {
        return violations.stream().mapToInt(Violation::count).sum();
    }

    /** The weighted sum over all soft rules. */
    public long penalty() {
        return byRule.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The penalty of each rule in force, in the order of {@link Rule}. */
    public Map<Rule, Long> byRule() {
        return Collections.unmodifiableMap(byRule);
    }

    /** The penalty's items: by rule, then in the order of declaration of those who suffer, then by time. */
    public List<Cost> costs() {
        return costs;
    }
}
