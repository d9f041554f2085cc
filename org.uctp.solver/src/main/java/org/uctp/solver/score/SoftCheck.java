package org.uctp.solver.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;
import org.uctp.solver.rules.Agenda;
import org.uctp.solver.rules.Avoider;
import org.uctp.solver.rules.DayRules;

/** Itemises what the soft rules charge for a timetable. */
final class SoftCheck {
    private final Timetable timetable;
    private final Problem problem;
    private final Week week;
    private final DayRules dayRules;
    private final List<Cost> costs = new ArrayList<>();

    /** Many students suffer at the same times, so each set of slots is put into words once. */
    private final Map<List<Integer>, String> times = new HashMap<>();

    private SoftCheck(Timetable timetable) {
        this.timetable = timetable;
        problem = timetable.problem();
        week = problem.week();
        dayRules = new DayRules(problem);
    }

    static List<Cost> costsOf(Timetable timetable) {
        SoftCheck check = new SoftCheck(timetable);
        check.problem.attendees().forEach(check::chargeDays);
        if (check.problem.rules().counts(Rule.AVOIDED)) {
            check.problem.courses().forEach(check::chargeAvoidedTimes);
        }
        return check.costs.stream().sorted(Comparator.comparing(Cost::rule)).toList();
    }

    private void chargeDays(Attendee attendee) {
        Agenda agenda = new Agenda(timetable, problem.meetingsOf(attendee));
        List<Rule> rules = dayRules.of(attendee);
        String who = attendee.label();
        for (int day = 0; day < week.days().size(); day++) {
            int[] load = agenda.load(day);
            for (Rule rule : rules) {
                List<Integer> slots = slotsShowing(rule, day, load);
                if (!slots.isEmpty()) {
                    boolean gap = rule == Rule.GAP || rule == Rule.LECTURER_GAP;
                    List<Meeting> meetings = agenda.during(gap ? week.span(week.slot(day, 0), load.length) : slots);
                    long penalty = dayRules.penalty(rule, attendee, load);
                    add(rule, Optional.of(attendee), who, slots, meetings, penalty);
                }
            }
        }
    }

    /** The periods that the rule counts, and with them the busy ones that brought a run or a day to its limit. */
    private List<Integer> slotsShowing(Rule rule, int day, int[] load) {
        TreeSet<Integer> slots = new TreeSet<>();
        for (int period = 0; period < load.length; period++) {
            if (dayRules.count(rule, load, period) > 0) {
                slots.add(week.slot(day, period));
                int first = rule == Rule.LONG_RUN ? period + 1 - dayRules.runEndingAt(load, period) : 0;
                for (int before = first; rule.hasLimit() && before < period; before++) {
                    if (load[before] > 0) {
                        slots.add(week.slot(day, before));
                    }
                }
            }
        }
        return List.copyOf(slots);
    }

    private void chargeAvoidedTimes(Course course) {
        for (Avoider avoider : Avoider.of(problem, course)) {
            String who = avoider.attendee().map(Attendee::label).orElse("course " + Names.quote(course.name()));
            for (Meeting meeting : problem.meetingsOf(course)) {
                List<Integer> slots = avoider.avoidedAmong(timetable.slotsOf(meeting));
                if (!slots.isEmpty()) {
                    long penalty = (long) slots.size() * problem.rules().weight(Rule.AVOIDED);
                    add(Rule.AVOIDED, avoider.attendee(), who, slots, List.of(meeting), penalty);
                }
            }
        }
    }

    private void add(
            Rule rule,
            Optional<Attendee> attendee,
            String who,
            List<Integer> slots,
            List<Meeting> meetings,
            long penalty) {
        costs.add(
                new Cost(rule, attendee, who, times.computeIfAbsent(slots, week::describe), slots, meetings, penalty));
    }
}
