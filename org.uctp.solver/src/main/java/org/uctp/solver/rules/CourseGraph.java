package org.uctp.solver.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Problem;

/** Which courses must not overlap, and which must follow which. Courses go by their position in the problem. */
public final class CourseGraph {
    private final Map<String, Integer> positions = new HashMap<>();
    private final int[][] clashing;
    private final int[][] earlier;
    private final int[][] later;

    /** The graph of a problem. */
    public CourseGraph(Problem problem) {
        List<Course> courses = problem.courses();
        courses.forEach(course -> positions.put(course.name(), positions.size()));
        earlier = courses.stream().map(course -> positionsOf(course.after())).toArray(int[][]::new);
        later = transpose(earlier, courses.size());
        List<int[]> cliques = new ArrayList<>();
        for (Attendee attendee : problem.attendees()) {
            if (problem.rules().forbidsClashesOf(attendee)) {
                cliques.add(positionsOf(attendee.courses()));
            }
        }
        clashing = neighbours(cliques.toArray(int[][]::new), courses.size());
    }

    /** A course's position in the problem. */
    public int position(Course course) {
        return positions.get(course.name());
    }

    /** The positions of the courses of these names. */
    public int[] positionsOf(List<String> names) {
        int[] found = new int[names.size()];
        Arrays.setAll(found, i -> positions.get(names.get(i)));
        return found;
    }

    /** The other courses that share an attendee who must not be in two places at once. */
    public int[] clashing(int course) {
        return clashing[course];
    }

    /** The courses that this one must follow. */
    public int[] earlier(int course) {
        return earlier[course];
    }

    /** The courses that must follow this one. */
    public int[] later(int course) {
        return later[course];
    }

    /** For each number below {@code size}, the rows that list it. */
    public static int[][] transpose(int[][] rows, int size) {
        int[] counts = new int[size];
        for (int[] row : rows) {
            for (int member : row) {
                counts[member]++;
            }
        }
        int[][] columns = new int[size][];
        Arrays.setAll(columns, member -> new int[counts[member]]);
        for (int row = rows.length - 1; row >= 0; row--) {
            for (int member : rows[row]) {
                columns[member][--counts[member]] = row;
            }
        }
        return columns;
    }

    private static int[][] neighbours(int[][] cliques, int size) {
        int[][] cliquesOf = transpose(cliques, size);
        int[][] neighbours = new int[size][];
        int[] lastSeenFrom = new int[size];
        Arrays.fill(lastSeenFrom, -1);
        int[] found = new int[size];
        for (int course = 0; course < size; course++) {
            int count = 0;
            lastSeenFrom[course] = course;
            for (int clique : cliquesOf[course]) {
                for (int other : cliques[clique]) {
                    if (lastSeenFrom[other] != course) {
                        lastSeenFrom[other] = course;
                        found[count++] = other;
                    }
                }
            }
            neighbours[course] = Arrays.copyOf(found, count);
        }
        return neighbours;
    }
}
