package org.uctp.exchange.in.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.solver.model.Names;

/** Puts into words what became of the students, or of the groups. */
final class Changes {
    private static final int MOST_LISTED = 50;

    private final NameKind kind;
    private final List<String> details = new ArrayList<>();
    private int added;
    private int removed;
    private int changed;
    private int unchanged;

    Changes(NameKind kind) {
        this.kind = kind;
    }

    void added(String name, Set<String> courses) {
        added++;
        note(name, courses.isEmpty() ? "is added" : "is added, and takes " + Names.list(courses));
    }

    void removed(String name) {
        removed++;
        note(name, "is removed");
    }

    void kept(String name, List<String> gained, List<String> dropped, String oldSize, String size) {
        List<String> phrases = new ArrayList<>();
        if (!size.equals(oldSize)) {
            phrases.add("now has " + size + " students" + (oldSize.isEmpty() ? "" : ", not " + oldSize));
        }
        if (!gained.isEmpty()) {
            phrases.add("adds " + Names.list(gained));
        }
        if (!dropped.isEmpty()) {
            phrases.add("drops " + Names.list(dropped));
        }
        if (phrases.isEmpty()) {
            unchanged++;
        } else {
            changed++;
            note(name, String.join("; ", phrases));
        }
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add((kind == NameKind.GROUP ? "Groups: " : "Students: ") + added + " added, " + removed + " removed, "
                + changed + " changed, " + unchanged + " unchanged.");
        lines.addAll(details);
        if (added + removed + changed > MOST_LISTED) {
            lines.add("  and " + (added + removed + changed - MOST_LISTED) + " more");
        }
        return lines;
    }

    private void note(String name, String what) {
        if (details.size() < MOST_LISTED) {
            details.add("  " + kind.word() + " " + Names.quote(name) + " " + what);
        }
    }
}
