package org.uctp.solver.search.state;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Rule;
import org.uctp.solver.rules.Avoider;
import org.uctp.solver.rules.CourseGraph;

/**
 * Who pays for a meeting's time, and by which rules. Single students are kept apart from groups and lecturers, since
 * they are many and need no weight.
 */
public final class Attendance {
    final int studentCount;
    final DayCosts studentDay;
    /** By meeting: its single students. */
    final int[][] students;

    /** By meeting: its groups, and its lecturers if their days cost anything. */
    final int[][] others;

    final int[] otherSize;
    final DayCosts[] otherDay;

    /** By meeting and start: the cost of avoided times. Empty for a meeting that nobody avoids times for. */
    final long[][] avoided;

    final boolean toleratesClashes;
    final int clashWeight;

    /** The width of a lane that holds any meeting's share in a move's price, with its sign. */
    final int laneBits;

    final int lanesAWord;

    /** By meeting: the first meeting with the same attendees. */
    private final int[] audience;

    Attendance(Problem problem, CourseGraph graph) {
        studentDay = new DayCosts(problem, false);
        DayCosts lecturerDay = new DayCosts(problem, true);
        toleratesClashes = problem.rules().toleratesStudentClashes();
        clashWeight = problem.rules().weight(Rule.STUDENT_CLASH);
        List<Attendee> singles = problem.attendees(Attendee.Kind.STUDENT);
        List<Attendee> rest = problem.attendees().stream()
                .filter(attendee -> attendee.kind() == Attendee.Kind.GROUP
                        || (attendee.kind() == Attendee.Kind.LECTURER && lecturerDay.typicalWeight() > 0))
                .toList();
        studentCount = singles.size();
        students = byMeeting(problem, graph, singles);
        others = byMeeting(problem, graph, rest);
        Map<List<IntBuffer>, Integer> audiences = new HashMap<>();
        audience = new int[students.length];
        Arrays.setAll(
                audience,
                meeting -> audiences.computeIfAbsent(
                        List.of(IntBuffer.wrap(students[meeting]), IntBuffer.wrap(others[meeting])), first -> meeting));
        otherSize = rest.stream().mapToInt(Attendee::size).toArray();
        otherDay = rest.stream()
                .map(attendee -> attendee.kind() == Attendee.Kind.GROUP ? studentDay : lecturerDay)
                .toArray(DayCosts[]::new);
        avoided = problem.meetings().stream()
                .map(meeting -> avoidedCosts(problem, meeting))
                .toArray(long[][]::new);
        long crowd = problem.meetings().stream()
                .mapToLong(meeting -> students[meeting.index()].length
                        + Arrays.stream(others[meeting.index()])
                                .map(other -> otherSize[other])
                                .sum())
                .max()
                .orElse(0);
        laneBits = Long.SIZE
                + 1
                - Long.numberOfLeadingZeros(2 * crowd * Math.max(studentDay.worst(), lecturerDay.worst()));
        lanesAWord = Long.SIZE / laneBits;
        problem.meetings().stream()
                .mapToInt(Meeting::length)
                .filter(length ->
                        studentDay.tabulated() && length <= problem.week().periods())
                .distinct()
                .forEach(length -> List.of(studentDay, lecturerDay).forEach(day -> day.pack(length, laneBits)));
    }

    /** Whether two meetings have the same attendees, so that swapping them changes no day. */
    public boolean twins(int meeting, int other) {
        return audience[meeting] == audience[other];
    }

    /** How many days must be looked at to price a move of the meeting. */
    public int effort(int meeting) {
        return students[meeting].length + others[meeting].length;
    }

    /** Whether the meeting's time can change the penalty at all. */
    public boolean matters(int meeting) {
        return effort(meeting) > 0 || avoided[meeting].length > 0;
    }

    /** Roughly what it costs if one day rule hits everyone at the meeting. */
    public double stake(int meeting) {
        return students[meeting].length * studentDay.typicalWeight()
                + Arrays.stream(others[meeting]).mapToDouble(this::stakeOf).sum();
    }

    /** Roughly how much a move of the meeting changes the penalty, if it hits each attendee or not by chance. */
    public double spread(int meeting) {
        double student = studentDay.typicalWeight();
        double variance = students[meeting].length * student * student
                + Arrays.stream(others[meeting])
                        .mapToDouble(other -> stakeOf(other) * stakeOf(other))
                        .sum();
        long wish = Arrays.stream(avoided[meeting]).max().orElse(0);
        return Math.sqrt(variance) + wish + (students[meeting].length > 0 ? clashWeight : 0);
    }

    private double stakeOf(int other) {
        return otherSize[other] * otherDay[other].typicalWeight();
    }

    private static int[][] byMeeting(Problem problem, CourseGraph graph, List<Attendee> attendees) {
        int[][] courses = attendees.stream()
                .map(attendee -> graph.positionsOf(attendee.courses()))
                .toArray(int[][]::new);
        int[][] byCourse = CourseGraph.transpose(courses, problem.courses().size());
        return problem.meetings().stream()
                .map(meeting -> byCourse[graph.position(meeting.course())])
                .toArray(int[][]::new);
    }

    private static long[] avoidedCosts(Problem problem, Meeting meeting) {
        List<Avoider> avoiders = Avoider.of(problem, meeting.course());
        long[] costs = new long[avoiders.isEmpty() ? 0 : problem.week().slots()];
        for (Avoider avoider : avoiders) {
            for (int slot : avoider.slots()) {
                int first = slot - Math.min(problem.week().period(slot), meeting.length() - 1);
                for (int start = first; start <= slot; start++) {
                    costs[start] += problem.rules().weight(Rule.AVOIDED);
                }
            }
        }
        return costs;
    }
}
