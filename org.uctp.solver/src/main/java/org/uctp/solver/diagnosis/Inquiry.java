package org.uctp.solver.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.rules.CourseGraph;
import org.uctp.solver.rules.Domains;

/** What the checks of one diagnosis share: the problem, its domains, and what has been found so far. */
final class Inquiry {
    private static final int MOST_NAMED = 8;
    private static final int LONGEST_TIMES = 60;

    final Problem problem;
    final CourseGraph graph;
    final Domains domains;

    private final boolean pinned;
    private final List<Impossibility> found = new ArrayList<>();
    private final BitSet overloaded = new BitSet();

    Inquiry(Problem problem, CourseGraph graph, boolean pinned) {
        this.problem = problem;
        this.graph = graph;
        this.pinned = pinned;
        domains = new Domains(problem, problem.rooms(), pinned);
    }

    List<Impossibility> found() {
        return List.copyOf(found);
    }

    /** Records a proof that rests on these meetings, and on their pins if pins narrow the domains. */
    void report(Impossibility.Kind kind, List<Subject> subjects, Collection<Meeting> meetings, String message) {
        Set<Subject> all = new LinkedHashSet<>(subjects);
        Set<Meeting> pinnedMeetings = new HashSet<>(pinned ? meetings : List.of());
        Set<String> blamed = new LinkedHashSet<>();
        for (int pin = 0; !pinnedMeetings.isEmpty() && pin < problem.pins().size(); pin++) {
            Meeting meeting = problem.meetingOf(problem.pins().get(pin));
            if (pinnedMeetings.contains(meeting)) {
                all.add(new Subject(Subject.Type.PIN, pin));
                blamed.add(meeting.label());
            }
        }
        String given = blamed.isEmpty() ? "" : "with " + Names.join(List.copyOf(blamed), MOST_NAMED) + " pinned, ";
        found.add(new Impossibility(kind, List.copyOf(all), given + message));
    }

    /** Notes that these meetings are known to have too few slots, so that no later check says it again. */
    void markOverloaded(Collection<Meeting> meetings) {
        meetings.forEach(meeting -> overloaded.set(graph.position(meeting.course())));
    }

    boolean isOverloaded(int course) {
        return overloaded.get(course);
    }

    Subject subject(Course course) {
        return new Subject(Subject.Type.COURSE, graph.position(course));
    }

    /** Those of the meetings that have some start. The others are reported on their own. */
    List<Meeting> withStarts(List<Meeting> meetings) {
        return meetings.stream()
                .filter(meeting -> !domains.starts(meeting).isEmpty())
                .toList();
    }

    /** The slots in brackets, where that is short and tells something; else nothing. */
    String times(BitSet slots) {
        String text = problem.week().describe(slots.stream().boxed().toList());
        return slots.cardinality() == problem.week().slots() || text.length() > LONGEST_TIMES ? "" : " (" + text + ")";
    }

    static String courseNames(List<Meeting> meetings) {
        return Names.join(
                meetings.stream()
                        .map(meeting -> Names.quote(meeting.course().name()))
                        .distinct()
                        .toList(),
                MOST_NAMED);
    }
}
