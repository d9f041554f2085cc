package org.uctp.solver.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;
import org.uctp.solver.rules.Agenda;
import org.uctp.solver.rules.Avoider;
import org.uctp.solver.rules.DayRules;

/** What one meeting adds to the penalty in each slot, from the days of its own attendees alone. */
final class Prices {
    private final Week week;
    private final Meeting meeting;
    private final DayRules dayRules;
    private final long[] bySlot;
    private final long current;

    Prices(Timetable timetable, Meeting meeting) {
        Problem problem = timetable.problem();
        week = problem.week();
        this.meeting = meeting;
        dayRules = new DayRules(problem);
        bySlot = new long[week.slots()];
        for (Attendee attendee : problem.attendeesOf(meeting.course())) {
            List<Meeting> others = new ArrayList<>(problem.meetingsOf(attendee));
            others.remove(meeting);
            addDays(attendee, new Agenda(timetable, others));
        }
        for (Avoider avoider : Avoider.of(problem, meeting.course())) {
            for (int slot = 0; slot < bySlot.length; slot++) {
                long avoided =
                        avoider.avoidedAmong(week.span(slot, meeting.length())).size();
                bySlot[slot] += avoided * problem.rules().weight(Rule.AVOIDED);
            }
        }
        current = timetable
                .placement(meeting)
                .map(placement -> bySlot[placement.slot()])
                .orElse(0L);
    }

    /** By how much the penalty rises if the meeting starts in this slot, and not where it is. */
    long changeAt(int slot) {
        return bySlot[slot] - current;
    }

    private void addDays(Attendee attendee, Agenda agenda) {
        List<Rule> rules = dayRules.of(attendee);
        for (int day = 0; day < week.days().size(); day++) {
            int[] load = agenda.load(day);
            long without = penalty(rules, attendee, load);
            for (int start = 0; start < load.length; start++) {
                int[] with = load.clone();
                for (int period = start; period < Math.min(load.length, start + meeting.length()); period++) {
                    with[period]++;
                }
                bySlot[week.slot(day, start)] += penalty(rules, attendee, with) - without;
            }
        }
    }

    private long penalty(List<Rule> rules, Attendee attendee, int[] load) {
        long sum = 0;
        for (Rule rule : rules) {
            sum += dayRules.penalty(rule, attendee, load);
        }
        return sum;
    }
}
