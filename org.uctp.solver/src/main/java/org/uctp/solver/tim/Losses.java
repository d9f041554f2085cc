package org.uctp.solver.tim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Rules;
import org.uctp.solver.model.Week;

/** Refuses to write what the benchmark formats cannot hold, naming all of it. */
final class Losses {
    private static final int MOST_NAMED = 3;

    private final Problem problem;
    private final List<String> lost = new ArrayList<>();

    /** Starts with what neither format can hold. */
    private Losses(Problem problem) {
        this.problem = problem;
        Week week = problem.week();
        if (week.days().size() != Week.STANDARD.days().size() || week.periods() != Week.STANDARD.periods()) {
            lost.add("its week of " + Names.count(week.days().size(), "day") + " with "
                    + Names.count(week.periods(), "period") + " (the format has 5 days with 9)");
        }
        courses("long meetings", course -> course.lengths().stream().anyMatch(length -> length > 1));
        courses("online courses", Course::online);
    }

    static void ofTimetable(Problem problem) throws LossException {
        new Losses(problem).refuse(".sln");
    }

    static void ofProblem(Problem problem) throws LossException {
        Losses losses = new Losses(problem);
        losses.findWhatTimLacks();
        losses.refuse(".tim");
        if (problem.features().size() > TimReader.MOST_FEATURES) {
            throw new LossException("a .tim file can have " + TimReader.MOST_FEATURES + " features at most");
        }
        if (new TimWriter(problem).leastBytes() > Limits.FILE_BYTES) {
            throw new LossException("a .tim file of this problem would be larger than the limit of 200 MB");
        }
    }

    private void findWhatTimLacks() {
        if (!problem.week().breaks().isEmpty()) {
            lost.add("breaks");
        }
        courses("several meetings of a course", course -> course.lengths().size() > 1);
        courses("expected sizes", course -> course.expects() > problem.enrolment(course));
        courses("lists of allowed rooms", course -> !course.rooms().isEmpty());
        courses("times that courses avoid", course -> !course.avoids().isEmpty());
        add(
                "times when rooms are unavailable",
                problem.rooms(),
                room -> !room.unavailable().isEmpty(),
                Room::name);
        add(
                "lecturers",
                problem.attendees(Attendee.Kind.LECTURER),
                lecturer -> !lecturer.courses().isEmpty(),
                Attendee::name);
        add(
                "times that groups rule out or avoid",
                problem.attendees(Attendee.Kind.GROUP),
                group -> !group.unavailable().isEmpty() || !group.avoids().isEmpty(),
                Attendee::name);
        add("pins", problem.pins(), pin -> true, Pin::course);
        if (!problem.rules().equals(Rules.DEFAULT)) {
            lost.add("its own weights and limits of rules");
        }
    }

    private void courses(String what, Predicate<Course> affected) {
        add(what, problem.courses(), affected, Course::name);
    }

    private <T> void add(String what, List<T> things, Predicate<T> affected, Function<T, String> name) {
        List<String> names = things.stream()
                .filter(affected)
                .map(name)
                .distinct()
                .map(Names::quote)
                .toList();
        if (!names.isEmpty()) {
            lost.add(what + " (" + Names.join(names, MOST_NAMED) + ")");
        }
    }

    private void refuse(String format) throws LossException {
        if (!lost.isEmpty()) {
            throw new LossException(
                    "a " + format + " file cannot hold this problem; it would lose " + Names.join(lost));
        }
    }
}
