package org.uctp.solver.model;

import java.util.Arrays;
import java.util.List;

/** The weight and limit of each soft rule. */
public final class Rules {
    /** The rules of Socha's benchmark, and a weight for avoided times. */
    public static final Rules DEFAULT = new Rules(
            Arrays.stream(Rule.values()).mapToInt(Rule::defaultWeight).toArray(),
            Arrays.stream(Rule.values()).mapToInt(Rule::defaultLimit).toArray(),
            false);

    private final int[] weights;
    private final int[] limits;
    private final boolean toleratesStudentClashes;

    private Rules(int[] weights, int[] limits, boolean toleratesStudentClashes) {
        this.weights = weights;
        this.limits = limits;
        this.toleratesStudentClashes = toleratesStudentClashes;
    }

    /** These rules with another weight. Any weight for {@link Rule#STUDENT_CLASH}, even 0, makes that rule soft. */
    public Rules withWeight(Rule rule, int weight) {
        int[] changed = weights.clone();
        changed[rule.ordinal()] = Values.within(weight, 0, Limits.WEIGHT, "the weight of " + rule.id());
        return new Rules(changed, limits, toleratesStudentClashes || rule == Rule.STUDENT_CLASH);
    }

    /** These rules with another limit. */
    public Rules withLimit(Rule rule, int limit) {
        if (!rule.hasLimit()) {
            throw new IllegalArgumentException(rule.id() + " has no limit");
        }
        int[] changed = limits.clone();
        changed[rule.ordinal()] = Values.within(limit, 0, Limits.PERIODS, "the limit of " + rule.id());
        return new Rules(weights, changed, toleratesStudentClashes);
    }

    /** What one count of the rule costs. */
    public int weight(Rule rule) {
        return weights[rule.ordinal()];
    }

    /** How many periods are free of charge. */
    public int limit(Rule rule) {
        return limits[rule.ordinal()];
    }

    /** Whether a single student's clash is a cost, and not a broken hard rule. */
    public boolean toleratesStudentClashes() {
        return toleratesStudentClashes;
    }

    /** Whether the attendee must never have two meetings at once. */
    public boolean forbidsClashesOf(Attendee attendee) {
        return !toleratesStudentClashes || attendee.kind() != Attendee.Kind.STUDENT;
    }

    /** The rules that are counted: those with a weight, and student clashes if they are tolerated. */
    public List<Rule> inForce() {
        return Arrays.stream(Rule.values()).filter(this::counts).toList();
    }

    /** Whether the rule is {@link #inForce()}. */
    public boolean counts(Rule rule) {
        return rule == Rule.STUDENT_CLASH ? toleratesStudentClashes : weight(rule) > 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rules rules
                && Arrays.equals(weights, rules.weights)
                && Arrays.equals(limits, rules.limits)
                && toleratesStudentClashes == rules.toleratesStudentClashes;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(weights) + Arrays.hashCode(limits);
    }

    @Override
    public String toString() {
        return inForce().stream()
                .map(rule -> rule.id() + " weight " + weight(rule) + (rule.hasLimit() ? " limit " + limit(rule) : ""))
                .toList()
                .toString();
    }
}
