package org.uctp.solver.search.state;

import java.util.Arrays;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Problem;
import org.uctp.solver.rules.CourseGraph;

/** The hard rules between two meetings, as lists by meeting. */
public final class Relations {
    /** Beyond this many meetings, a bit for each pair takes too much memory. */
    private static final int MOST_IN_MATRIX = 8192;

    private static final int[] NO_MEETINGS = {};

    /** The meetings that it must not overlap, in ascending order. */
    public final int[][] clashing;
    /** The meetings that must end before it starts. */
    public final int[][] earlier;
    /** The meetings that must start after it ends. */
    public final int[][] later;
    /** The meetings that must be on other days. */
    public final int[][] apart;

    private final int[][] meetingsOfCourse;
    private final BitRows matrix;

    Relations(Problem problem, CourseGraph graph) {
        int meetings = problem.meetings().size();
        clashing = new int[meetings][];
        earlier = new int[meetings][];
        later = new int[meetings][];
        apart = new int[meetings][];
        meetingsOfCourse = problem.courses().stream()
                .map(course -> problem.meetingsOf(course).stream()
                        .mapToInt(Meeting::index)
                        .toArray())
                .toArray(int[][]::new);
        problem.courses().forEach(course -> add(course, graph));
        matrix = new BitRows(meetings <= MOST_IN_MATRIX ? meetings : 0, meetings);
        for (int meeting = 0; meetings <= MOST_IN_MATRIX && meeting < meetings; meeting++) {
            for (int other : clashing[meeting]) {
                matrix.set(meeting, other, true);
            }
        }
    }

    /** Whether two meetings must not overlap. */
    public boolean clash(int meeting, int other) {
        return clashBit(meeting, other) != 0;
    }

    /** 1 if two meetings must not overlap, and else 0. */
    public long clashBit(int meeting, int other) {
        return clashing.length <= MOST_IN_MATRIX
                ? matrix.bit(meeting, other)
                : ~Arrays.binarySearch(clashing[meeting], other) >>> (Integer.SIZE - 1);
    }

    private void add(Course course, CourseGraph graph) {
        int position = graph.position(course);
        int[] own = meetingsOfCourse[position];
        int[] others = meetingsOf(graph.clashing(position));
        int[] before = meetingsOf(graph.earlier(position));
        int[] after = meetingsOf(graph.later(position));
        for (int meeting : own) {
            int[] siblings =
                    Arrays.stream(own).filter(sibling -> sibling != meeting).toArray();
            clashing[meeting] = Arrays.copyOf(others, others.length + siblings.length);
            System.arraycopy(siblings, 0, clashing[meeting], others.length, siblings.length);
            Arrays.sort(clashing[meeting]);
            earlier[meeting] = before;
            later[meeting] = after;
            apart[meeting] = course.onDifferentDays() ? siblings : NO_MEETINGS;
        }
    }

    private int[] meetingsOf(int[] courses) {
        int[] meetings = new int
                [Arrays.stream(courses)
                        .map(course -> meetingsOfCourse[course].length)
                        .sum()];
        int count = 0;
        for (int course : courses) {
            for (int meeting : meetingsOfCourse[course]) {
                meetings[count++] = meeting;
            }
        }
        return meetings;
    }
}
