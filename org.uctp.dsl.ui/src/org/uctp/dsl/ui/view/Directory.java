package org.uctp.dsl.ui.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.view.grid.Subject;
import org.uctp.solver.model.Problem;

/** Everyone and everything in a problem that has a week, to be searched by name. Build it off the UI thread. */
final class Directory {
    final Problem problem;
    private final List<Entry> entries = new ArrayList<>();

    /** A subject, with its name and its whole description as searches see them. */
    record Entry(Subject subject, String title, String name, String words) {}

    Directory(Problem problem) {
        this.problem = problem;
        problem.rooms().forEach(room -> add(Subject.of(room), ""));
        problem.attendees().forEach(attendee -> add(Subject.of(attendee), ""));
        problem.courses().forEach(course -> add(Subject.of(course), course.title()));
        entries.sort(Comparator.comparing(entry -> entry.subject().kind()));
    }

    private void add(Subject subject, String title) {
        entries.add(
                new Entry(subject, title, Words.folded(subject.name()), Words.folded(subject.label() + " " + title)));
    }

    /** The subjects of a kind, in the order of their declaration. */
    List<Subject> of(Subject.Kind kind) {
        return entries.stream()
                .map(Entry::subject)
                .filter(subject -> subject.kind() == kind)
                .toList();
    }

    /** The best matches, whatever their case and accents: equal names, then those that start so, then the others. */
    List<Entry> search(String text, Subject.Kind preferred, int most) {
        String wanted = Words.folded(text);
        List<List<Entry>> ranks = new ArrayList<>();
        for (int rank = 0; rank < 6; rank++) {
            ranks.add(new ArrayList<>());
        }
        for (Entry entry : entries) {
            if (entry.words().contains(wanted)) {
                int match = entry.name().equals(wanted) ? 0 : entry.name().startsWith(wanted) ? 1 : 2;
                ranks.get(2 * match + (entry.subject().kind() == preferred ? 0 : 1))
                        .add(entry);
            }
        }
        return ranks.stream().flatMap(List::stream).limit(most).toList();
    }
}
