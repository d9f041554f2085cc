package org.uctp.solver.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.uctp.solver.diagnosis.Impossibility.Kind;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Week;

/** Finds the courses whose own meetings do not fit in the times open to them. */
final class CourseCheck {
    private static final int MOST_NAMED = 4;

    private final Inquiry inquiry;
    private final Problem problem;
    private final Week week;

    CourseCheck(Inquiry inquiry) {
        this.inquiry = inquiry;
        problem = inquiry.problem;
        week = problem.week();
    }

    void run() {
        for (Course course : problem.courses()) {
            List<Meeting> meetings = problem.meetingsOf(course);
            Optional<Meeting> stuck = meetings.stream()
                    .filter(meeting -> inquiry.domains.starts(meeting).isEmpty())
                    .findFirst();
            if (stuck.isPresent()) {
                reportNoTime(stuck.get());
            } else if (meetings.size() > 1 && !reportTooFewDays(course, meetings) && !hasBusyAttendee(course)) {
                Shortage.ofSlots(meetings, inquiry.domains::open).ifPresent(shortage -> reportLoad(course, shortage));
            }
        }
    }

    /** If an attendee rules out times, too few periods are reported there, where they can be opened. */
    private boolean hasBusyAttendee(Course course) {
        return problem.attendeesOf(course).stream()
                .anyMatch(attendee -> !attendee.unavailable().isEmpty());
    }

    private void reportNoTime(Meeting meeting) {
        Course course = meeting.course();
        BitSet closed = new BitSet();
        course.unavailable().forEach(closed::set);
        List<String> causes = new ArrayList<>(closed.isEmpty() ? List.of() : List.of("the course"));
        for (Attendee attendee : problem.attendeesOf(course)) {
            if (!attendee.unavailable().isEmpty()) {
                attendee.unavailable().forEach(closed::set);
                causes.add(attendee.label());
            }
        }
        int longest = longestStretch(closed);
        if (longest >= meeting.length()) {
            longest = 0;
            for (int index : inquiry.domains.rooms(meeting).stream().toArray()) {
                Room room = problem.rooms().get(index);
                BitSet closedThere = (BitSet) closed.clone();
                room.unavailable().forEach(closedThere::set);
                longest = Math.max(longest, longestStretch(closedThere));
                causes.add("room " + Names.quote(room.name()));
            }
        }
        String fact = longest == 0
                ? "no time is open to course " + meeting.label()
                : "course " + meeting.label() + " lasts " + meeting.length()
                        + " periods, but the longest stretch open to it is " + Names.count(longest, "period");
        String cause = causes.isEmpty() || longestStretch(new BitSet()) == longest
                ? "; no meeting spans a break or two days, so shorten or split it"
                : ", given the unavailable times of " + Names.join(causes, MOST_NAMED);
        inquiry.report(Kind.NO_TIME_FITS, List.of(inquiry.subject(course)), List.of(meeting), fact + cause);
    }

    private int longestStretch(BitSet closed) {
        int longest = 0;
        int stretch = 0;
        for (int slot = 0; slot < week.slots(); slot++) {
            stretch = closed.get(slot) ? 0 : stretch + 1;
            longest = Math.max(longest, stretch);
            if (!week.holds(slot, 2)) {
                stretch = 0;
            }
        }
        return longest;
    }

    private boolean reportTooFewDays(Course course, List<Meeting> meetings) {
        Optional<Shortage> found = course.onDifferentDays()
                ? Shortage.find(meetings, meeting -> 1, this::openDays, day -> 1)
                : Optional.empty();
        found.ifPresent(shortage -> {
            List<String> days =
                    shortage.resources().stream().mapToObj(week.days()::get).toList();
            String message = "course " + Names.quote(course.name()) + " has " + shortage.needed()
                    + " meetings on different days, but only " + Names.count(days.size(), "day")
                    + (days.size() == 1 ? " is" : " are") + " open to them (" + Names.list(days) + ")";
            inquiry.report(Kind.TOO_FEW_DAYS, List.of(inquiry.subject(course)), shortage.meetings(), message);
        });
        return found.isPresent();
    }

    private BitSet openDays(Meeting meeting) {
        BitSet days = new BitSet();
        inquiry.domains.starts(meeting).stream().forEach(slot -> days.set(week.day(slot)));
        return days;
    }

    private void reportLoad(Course course, Shortage shortage) {
        inquiry.markOverloaded(shortage.meetings());
        String message = "course " + Names.quote(course.name()) + " has " + shortage.needed() + " periods to hold, "
                + shortage.available() + " available" + inquiry.times(shortage.resources());
        inquiry.report(Kind.COURSE_OVERLOADED, List.of(inquiry.subject(course)), shortage.meetings(), message);
    }
}
