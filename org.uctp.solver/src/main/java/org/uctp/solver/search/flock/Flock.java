package org.uctp.solver.search.flock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.uctp.solver.search.state.Snapshot;

/**
 * Birds in a V: a leader, and behind it two lines.
 *
 * @param <B> the kind of bird
 */
public final class Flock<B extends Bird> {
    private final List<B> birds;
    private final List<B> left = new ArrayList<>();
    private final List<B> right = new ArrayList<>();
    private B leader;

    /** Position 0 leads; odd positions form the left line and even ones the right. */
    public Flock(List<B> birds) {
        this.birds = List.copyOf(birds);
        leader = birds.get(0);
        for (int position = 1; position < birds.size(); position++) {
            (position % 2 == 1 ? left : right).add(birds.get(position));
        }
    }

    /** All birds, in an order that never changes. */
    public List<B> birds() {
        return birds;
    }

    /** The bird in front of both lines. */
    public B leader() {
        return leader;
    }

    /** A line's birds, front to back. */
    public List<B> line(Line line) {
        return Collections.unmodifiableList(line == Line.LEFT ? left : right);
    }

    /**
     * The sharing of M-MBO. Front to back, each follower that did not improve follows the bird in front of it, if that
     * one is strictly better. The lines never exchange anything.
     */
    public void share(BiConsumer<B, B> follow) {
        for (Line line : Line.values()) {
            B front = leader;
            for (B bird : line(line)) {
                if (!bird.improved() && front.form().beats(bird.form())) {
                    follow.accept(bird, front);
                }
                front = bird;
            }
        }
    }

    /** The leader goes to the back of a line, and that line's first bird takes the lead. */
    public void replaceLeader(Line line) {
        List<B> chosen = line == Line.LEFT ? left : right;
        chosen.add(leader);
        leader = chosen.remove(0);
    }

    /** The best timetable that any bird has had. */
    public Snapshot best() {
        return birds.stream()
                .map(Bird::best)
                .min(Comparator.comparing(Snapshot::standing))
                .orElseThrow();
    }
}
