package org.uctp.solver.diagnosis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.uctp.solver.diagnosis.Impossibility.Kind;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.rules.CourseGraph;

/** Finds cycles of {@code after}, and chains of it that run out of week. Each course is taken after those it follows. */
final class OrderCheck {
    private static final int NONE = -1;
    private static final int NAMED_AT_EACH_END = 4;

    private final Inquiry inquiry;
    private final Problem problem;
    private final CourseGraph graph;
    private final BitSet done = new BitSet();
    private final Deque<Integer> ready = new ArrayDeque<>();
    private final int[] waitingFor;
    /** The slot before which the course cannot have ended. */
    private final int[] earliestEnd;
    /** The earlier course that holds it up most. */
    private final int[] heldUpBy;

    OrderCheck(Inquiry inquiry) {
        this.inquiry = inquiry;
        problem = inquiry.problem;
        graph = inquiry.graph;
        waitingFor = new int[problem.courses().size()];
        earliestEnd = new int[waitingFor.length];
        heldUpBy = new int[waitingFor.length];
        Arrays.fill(heldUpBy, NONE);
    }

    void run() {
        for (int course = 0; course < waitingFor.length; course++) {
            waitingFor[course] = graph.earlier(course).length;
            if (waitingFor[course] == 0) {
                ready.add(course);
            }
        }
        while (done.nextClearBit(0) < waitingFor.length) {
            if (ready.isEmpty()) {
                reportCycleBefore(done.nextClearBit(0));
            } else {
                int course = ready.remove();
                scheduleEarliest(course);
                finish(List.of(course));
            }
        }
    }

    private void finish(List<Integer> courses) {
        courses.forEach(done::set);
        for (int course : courses) {
            for (int later : graph.later(course)) {
                if (--waitingFor[later] == 0 && !done.get(later)) {
                    ready.add(later);
                }
            }
        }
    }

    private void scheduleEarliest(int course) {
        int from = 0;
        for (int earlier : graph.earlier(course)) {
            if (earliestEnd[earlier] > from) {
                from = earliestEnd[earlier];
                heldUpBy[course] = earlier;
            }
        }
        int end = from;
        int periods = 0;
        for (Meeting meeting :
                inquiry.withStarts(problem.meetingsOf(problem.courses().get(course)))) {
            int start = inquiry.domains.starts(meeting).nextSetBit(from);
            periods += meeting.length();
            if (from > 0 && (start < 0 || from + periods > problem.week().slots())) {
                reportChain(course, from);
                return;
            }
            end = Math.max(end, Math.max(start + meeting.length(), from + periods));
        }
        earliestEnd[course] = Math.min(end, problem.week().slots());
    }

    private void reportChain(int last, int from) {
        List<Course> chain = new ArrayList<>();
        for (int course = last; course != NONE; course = heldUpBy[course]) {
            chain.add(problem.courses().get(course));
        }
        String message = "course " + Names.quote(chain.get(0).name()) + " has no time left: with " + describe(chain)
                + ", " + Names.quote(chain.get(1).name()) + " lasts until "
                + problem.week().slotName(from - 1) + " at the earliest, and too little is open after that";
        List<Meeting> meetings = chain.stream()
                .flatMap(course -> problem.meetingsOf(course).stream())
                .toList();
        inquiry.report(Kind.ORDER_TOO_LONG, List.of(inquiry.subject(chain.get(0))), meetings, message);
    }

    /** Every course left waits for another, so walking back from any of them comes round to a cycle. */
    private void reportCycleBefore(int start) {
        Set<Integer> walked = new LinkedHashSet<>();
        int course = start;
        while (walked.add(course)) {
            course = Arrays.stream(graph.earlier(course))
                    .filter(earlier -> !done.get(earlier))
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> path = List.copyOf(walked);
        List<Integer> cycle = new ArrayList<>(path.subList(path.indexOf(course), path.size()));
        Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
        finish(cycle);
        List<Course> courses =
                new ArrayList<>(cycle.stream().map(problem.courses()::get).toList());
        List<Subject> subjects = courses.stream().map(inquiry::subject).toList();
        courses.add(courses.get(0));
        String message = "the order goes in a circle: " + describe(courses) + "; remove one of these \"after\" clauses";
        inquiry.report(Kind.ORDER_CYCLE, subjects, List.of(), message);
    }

    /** As in {@code A after B after C}. The middle of a long chain is only counted. */
    private static String describe(List<Course> chain) {
        int middle = chain.size() - 2 * NAMED_AT_EACH_END;
        if (middle > 1) {
            return describe(chain.subList(0, NAMED_AT_EACH_END)) + " after " + middle + " more courses after "
                    + describe(chain.subList(NAMED_AT_EACH_END + middle, chain.size()));
        }
        return chain.stream().map(course -> Names.quote(course.name())).collect(Collectors.joining(" after "));
    }
}
