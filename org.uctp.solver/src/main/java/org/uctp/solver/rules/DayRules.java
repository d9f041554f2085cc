package org.uctp.solver.rules;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Rule;

/** The soft rules about one person's day, written to be read and not to be fast. */
public final class DayRules {
    private static final List<Rule> FOR_LECTURERS = List.of(Rule.LECTURER_GAP, Rule.LECTURER_DAILY_LOAD);
    private static final List<Rule> FOR_STUDENTS =
            List.of(Rule.LONE_CLASS, Rule.LONG_RUN, Rule.LAST_PERIOD, Rule.GAP, Rule.DAILY_LOAD, Rule.STUDENT_CLASH);

    private final Problem problem;
    private final Map<Attendee.Kind, List<Rule>> inForce = new EnumMap<>(Attendee.Kind.class);

    /** The day rules of a problem. */
    public DayRules(Problem problem) {
        this.problem = problem;
    }

    /** The day rules in force for someone. */
    public List<Rule> of(Attendee attendee) {
        return inForce.computeIfAbsent(attendee.kind(), kind -> inForceFor(attendee));
    }

    private List<Rule> inForceFor(Attendee attendee) {
        return (attendee.kind() == Attendee.Kind.LECTURER ? FOR_LECTURERS : FOR_STUDENTS)
                .stream()
                        .filter(problem.rules()::counts)
                        .filter(rule ->
                                rule != Rule.STUDENT_CLASH || !problem.rules().forbidsClashesOf(attendee))
                        .toList();
    }

    /** What a rule charges someone for a day that has {@code load[p]} meetings in period p. */
    public long penalty(Rule rule, Attendee attendee, int[] load) {
        long count = 0;
        for (int period = 0; period < load.length; period++) {
            count += count(rule, load, period);
        }
        return count * problem.rules().weight(rule) * attendee.size();
    }

    /** How often a rule counts one period of such a day. */
    public int count(Rule rule, int[] load, int period) {
        boolean busy = load[period] > 0;
        int limit = problem.rules().limit(rule);
        return switch (rule) {
            case LONE_CLASS -> oneIf(busy && busyPeriods(load, 0, load.length) == 1);
            case LONG_RUN -> oneIf(busy && runEndingAt(load, period) > limit);
            case LAST_PERIOD -> oneIf(busy && period == load.length - 1);
            case GAP, LECTURER_GAP ->
                oneIf(!busy && busyPeriods(load, 0, period) > 0 && busyPeriods(load, period, load.length) > 0);
            case DAILY_LOAD, LECTURER_DAILY_LOAD -> oneIf(busy && busyPeriods(load, 0, period + 1) > limit);
            case STUDENT_CLASH -> Math.max(0, load[period] - 1);
            case AVOIDED -> throw new IllegalArgumentException("avoided times are charged by meeting, not by day");
        };
    }

    /** How many busy periods in a row end with this busy one. A break ends a run. */
    public int runEndingAt(int[] load, int period) {
        int first = period;
        while (first > 0 && load[first - 1] > 0 && !problem.week().breaks().contains(first - 1)) {
            first--;
        }
        return period - first + 1;
    }

    private static int busyPeriods(int[] load, int from, int to) {
        int busy = 0;
        for (int period = from; period < to; period++) {
            busy += oneIf(load[period] > 0);
        }
        return busy;
    }

    private static int oneIf(boolean condition) {
        return condition ? 1 : 0;
    }
}
