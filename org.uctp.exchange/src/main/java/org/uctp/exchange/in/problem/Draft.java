package org.uctp.exchange.in.problem;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.document.Size;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Meaning;

/** All that the tables have said so far, in the order in which they said it, and within the limits of a problem. */
final class Draft {
    private final Map<NameKind, Map<String, Declaration>> declarations = new EnumMap<>(NameKind.class);
    private final Map<String, Set<String>> students = new LinkedHashMap<>();
    private final Map<Size, Long> counts = new EnumMap<>(Size.class);
    private final AssumedWeek week = new AssumedWeek();
    private final boolean keepsStudents;

    private Draft(boolean keepsStudents) {
        this.keepsStudents = keepsStudents;
    }

    static Draft keepingStudents() {
        return new Draft(true);
    }

    /** A draft that holds to the same limits, but has no {@link #students()}, since those have been counted. */
    static Draft besides(int students) {
        Draft draft = new Draft(false);
        draft.counts.put(Size.STUDENTS, (long) students);
        return draft;
    }

    boolean keepsStudents() {
        return keepsStudents;
    }

    /** The declaration of this name, which is made if there is none. */
    Declaration declare(NameKind kind, Cell cell) throws BadCell {
        String name = cell.name();
        Declaration declaration = named(kind).get(name);
        if (declaration == null) {
            switch (kind) {
                case ROOM -> count(Size.ROOMS, 1, cell);
                case COURSE -> count(Size.MEETINGS, 1, cell);
                case GROUP -> count(Size.STUDENTS, 1, cell);
                default -> {}
            }
            declaration = new Declaration(kind, name, cell);
            named(kind).put(name, declaration);
        }
        return declaration;
    }

    Optional<Declaration> find(NameKind kind, String name) {
        return Optional.ofNullable(named(kind).get(name));
    }

    Collection<Declaration> all(NameKind kind) {
        return named(kind).values();
    }

    void enrol(Cell student, List<String> courses) throws BadCell {
        if (keepsStudents) {
            String name = student.name();
            if (!students.containsKey(name)) {
                count(Size.STUDENTS, 1, student);
            }
            students.computeIfAbsent(name, any -> new LinkedHashSet<>()).addAll(courses);
        }
    }

    /** Each student's courses. */
    Map<String, Set<String>> students() {
        return students;
    }

    /** Whether anyone takes anything. */
    boolean hasEnrolments() {
        return students.values().stream().anyMatch(courses -> !courses.isEmpty())
                || all(NameKind.GROUP).stream()
                        .anyMatch(group -> !group.list(Meaning.COURSES).isEmpty());
    }

    AssumedWeek week() {
        return week;
    }

    /** A course counts as one meeting and a group as one student, until a cell tells of more. */
    void count(Size size, int more, Cell cell) throws BadCell {
        long count = counts.merge(size, (long) more, Long::sum);
        if (count > size.most()) {
            throw new BadCell(cell, size, count);
        }
    }

    private Map<String, Declaration> named(NameKind kind) {
        return declarations.computeIfAbsent(kind, any -> new LinkedHashMap<>());
    }
}
