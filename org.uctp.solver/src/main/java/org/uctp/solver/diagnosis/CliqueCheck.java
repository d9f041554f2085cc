package org.uctp.solver.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;

/**
 * Finds courses that clash pairwise and need more slots than are open to them.
 *
 * <p>That is a search for a heavy clique, so it is a branch and bound with a fixed budget: exhaustive on small
 * problems, and little more than greedy on large ones. Courses are numbered here from the tightest on.
 */
final class CliqueCheck {
    private static final int MOST_COURSES = 4_000;
    private static final int BRANCHES = 20_000;
    private static final int FEWEST_BRANCHES_A_COURSE = 3;

    private final Inquiry inquiry;
    private final Problem problem;
    private final List<Node> nodes;
    private final long[][] adjacent;
    private final List<Node> clique = new ArrayList<>();
    private int branchesLeft;

    private record Node(int course, List<Meeting> meetings, int periods, BitSet open) {}

    CliqueCheck(Inquiry inquiry) {
        this.inquiry = inquiry;
        problem = inquiry.problem;
        List<Node> all = IntStream.range(0, problem.courses().size())
                .mapToObj(this::node)
                .toList();
        double[] tightness =
                all.stream().mapToDouble(node -> tightness(node, all)).toArray();
        nodes = all.stream()
                .filter(node -> tightness[node.course()] > 1 && !inquiry.isOverloaded(node.course()))
                .sorted(Comparator.comparingDouble(node -> -tightness[node.course()]))
                .limit(MOST_COURSES)
                .toList();
        adjacent = adjacency();
    }

    void run() {
        BitSet unreported = new BitSet();
        unreported.set(0, nodes.size());
        for (int seed = unreported.nextSetBit(0); seed >= 0; seed = unreported.nextSetBit(seed + 1)) {
            branchesLeft = Math.max(FEWEST_BRANCHES_A_COURSE, BRANCHES / nodes.size());
            clique.clear();
            if (grow(seed, Arrays.copyOf(unreported.toLongArray(), adjacent[seed].length), new BitSet(), 0)) {
                report();
                clique.forEach(member -> unreported.clear(nodes.indexOf(member)));
            }
        }
    }

    /** Adds a course to the clique, and says whether that or a larger clique has too few slots. */
    private boolean grow(int member, long[] before, BitSet openBefore, int periodsBefore) {
        Node node = nodes.get(member);
        clique.add(node);
        BitSet open = (BitSet) openBefore.clone();
        open.or(node.open());
        int periods = periodsBefore + node.periods();
        if (periods > open.cardinality()) {
            return clique.size() > 1;
        }
        long[] candidates = new long[before.length];
        Arrays.setAll(candidates, word -> before[word] & adjacent[member][word]);
        int atMost = periods
                + BitSet.valueOf(candidates).stream()
                        .map(other -> nodes.get(other).periods())
                        .sum();
        while (atMost > open.cardinality() && branchesLeft > 0) {
            int next = mostPromising(candidates, open);
            if (grow(next, candidates, open, periods)) {
                return true;
            }
            candidates[next / Long.SIZE] &= ~(1L << next);
            atMost -= nodes.get(next).periods();
            branchesLeft--;
        }
        clique.remove(clique.size() - 1);
        return false;
    }

    /** The candidate that opens no new slot, if there is one, and that keeps the most candidates. */
    private int mostPromising(long[] candidates, BitSet open) {
        BitSet closed = (BitSet) open.clone();
        closed.flip(0, problem.week().slots());
        BitSet members = BitSet.valueOf(candidates);
        int best = -1;
        int bestPromise = Integer.MIN_VALUE;
        for (int other = members.nextSetBit(0); other >= 0; other = members.nextSetBit(other + 1)) {
            int promise = nodes.get(other).open().intersects(closed) ? -MOST_COURSES : 0;
            for (int word = 0; word < candidates.length; word++) {
                promise += Long.bitCount(candidates[word] & adjacent[other][word]);
            }
            if (promise > bestPromise) {
                bestPromise = promise;
                best = other;
            }
        }
        return best;
    }

    private void report() {
        List<Meeting> all = clique.stream()
                .flatMap(node -> node.meetings().stream())
                .sorted(Comparator.comparingInt(Meeting::index))
                .toList();
        Shortage shortage = Shortage.ofSlots(all, inquiry.domains::open).orElseThrow();
        List<Course> courses =
                shortage.meetings().stream().map(Meeting::course).distinct().toList();
        String message =
                "courses " + Names.list(courses.stream().map(Course::name).toList())
                        + " all clash with each other, since each two share a student, group or lecturer: they need "
                        + shortage.needed() + " slots, " + shortage.available() + " available"
                        + inquiry.times(shortage.resources());
        inquiry.report(
                Impossibility.Kind.TOO_MANY_CLASHES,
                courses.stream().map(inquiry::subject).toList(),
                shortage.meetings(),
                message);
    }

    private Node node(int course) {
        List<Meeting> meetings =
                inquiry.withStarts(problem.meetingsOf(problem.courses().get(course)));
        BitSet open = new BitSet();
        meetings.forEach(meeting -> open.or(inquiry.domains.open(meeting)));
        return new Node(
                course, meetings, meetings.stream().mapToInt(Meeting::length).sum(), open);
    }

    /** The periods of a course and of all that clash with it, for each slot open to it. */
    private double tightness(Node node, List<Node> all) {
        int periods = node.periods();
        for (int other : inquiry.graph.clashing(node.course())) {
            periods += all.get(other).periods();
        }
        return node.meetings().isEmpty() ? 0 : (double) periods / node.open().cardinality();
    }

    private long[][] adjacency() {
        int[] numbers = new int[problem.courses().size()];
        Arrays.fill(numbers, -1);
        for (int number = 0; number < nodes.size(); number++) {
            numbers[nodes.get(number).course()] = number;
        }
        long[][] rows = new long[nodes.size()][nodes.size() / Long.SIZE + 1];
        for (int number = 0; number < nodes.size(); number++) {
            for (int course : inquiry.graph.clashing(nodes.get(number).course())) {
                if (numbers[course] >= 0) {
                    rows[number][numbers[course] / Long.SIZE] |= 1L << numbers[course];
                }
            }
        }
        return rows;
    }
}
