package org.uctp.exchange.in.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.document.Size;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.ColumnCells;
import org.uctp.exchange.in.table.Entry;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.exchange.in.table.Messages;
import org.uctp.exchange.in.table.Table;
import org.uctp.exchange.in.table.TableKind;
import org.uctp.solver.model.Limits;

/** Reads who takes what: as pairs, as lists of courses or of people, or as a matrix of ticks either way round. */
final class EnrolmentRows {
    private final Draft draft;
    private final Messages messages;
    private final CourseCells courseCells;
    private final Set<String> tablesWithMembers = new HashSet<>();

    /** The known courses are those of an existing problem. */
    EnrolmentRows(Draft draft, Messages messages, Set<String> knownCourses) {
        this.draft = draft;
        this.messages = messages;
        courseCells = new CourseCells(
                name -> knownCourses.contains(name)
                        || draft.find(NameKind.COURSE, name).isPresent(),
                messages);
    }

    /** The cells that name a row's students. */
    private static List<Cell> students(Table table, Entry entry) throws BadCell {
        List<Cell> students = new ArrayList<>(1);
        entry.subject(Meaning.STUDENT).ifPresent(students::add);
        if (table.has(Meaning.STUDENTS)) {
            for (Cell list : entry.cells(Meaning.STUDENTS)) {
                students.addAll(list.items());
            }
        }
        if (ticksStudents(table)) {
            students.addAll(entry.ticked());
        }
        return students;
    }

    /** Whether a table's ticks stand under students, not under courses or features. */
    static boolean ticksStudents(Table table) {
        return table.kind() == TableKind.ENROLMENTS && !table.has(Meaning.STUDENT) && !table.has(Meaning.GROUP);
    }

    /** A matrix declares what it has a column for, in its order, even where nothing is ticked. */
    void readHeader(Table table) throws BadCell {
        for (Cell header : table.headersOf(Meaning.TICKS)) {
            if (ticksStudents(table)) {
                draft.enrol(header, List.of());
            } else {
                draft.declare(NameKind.COURSE, header);
            }
        }
    }

    /** Whether all that a table's rows name are students and their courses. */
    static boolean namesNoGroups(Table table) {
        return table.kind() == TableKind.ENROLMENTS && !table.has(Meaning.GROUP) && !table.has(Meaning.GROUPS);
    }

    /** Declares a table's courses, and reads nothing else of its rows. */
    void readCourses(Table table) {
        ColumnCells.read(table, Meaning.COURSE, messages, cell -> declare(courseCells.one(cell)));
        ColumnCells.read(table, Meaning.COURSES, messages, list -> declare(courseCells.several(list)));
    }

    private void declare(List<Cell> courses) throws BadCell {
        for (Cell course : courses) {
            draft.declare(NameKind.COURSE, course);
        }
    }

    void read(Table table, Entry entry) throws BadCell {
        List<String> courses = courses(table, entry);
        Optional<Cell> student = entry.subject(Meaning.STUDENT);
        Optional<Cell> group = entry.subject(Meaning.GROUP);
        if (student.isPresent() && group.isPresent()) {
            if (tablesWithMembers.add(table.name())) {
                messages.warn(
                        group.get(),
                        "where a row names a student and a group, its courses are the student's, and the group is left out");
            }
        } else if (group.isPresent()) {
            readGroup(entry, group.get()).add(Meaning.COURSES, courses);
        } else if (table.has(Meaning.STUDENT)) {
            entry.require(Meaning.STUDENT, table.has(Meaning.GROUP) ? "student or group" : "student");
        } else if (table.has(Meaning.GROUP)) {
            entry.require(Meaning.GROUP, "group");
        } else if (courses.isEmpty()) {
            throw new BadCell(entry.at(Meaning.COURSE), "this row has no course; fill that in");
        }
        if (student.isPresent()) {
            requireOneStudent(entry);
        }
        enrol(table, entry, courses);
    }

    /** Enrols the row's students, and the groups in its lists. */
    void enrol(Table table, Entry entry, List<String> courses) throws BadCell {
        for (Cell student : students(table, entry)) {
            draft.enrol(student, courses);
        }
        for (Cell list : entry.cells(Meaning.GROUPS)) {
            for (Cell group : list.items()) {
                draft.declare(NameKind.GROUP, group).add(Meaning.COURSES, courses);
            }
        }
    }

    private List<String> courses(Table table, Entry entry) throws BadCell {
        List<Cell> cells = new ArrayList<>();
        entry.subject(Meaning.COURSE).ifPresent(cell -> cells.addAll(courseCells.one(cell)));
        Optional<Cell> title = entry.cell(Meaning.TITLE).filter(any -> cells.size() == 1);
        for (Cell list : entry.cells(Meaning.COURSES)) {
            cells.addAll(courseCells.several(list));
        }
        if (!ticksStudents(table)) {
            cells.addAll(entry.ticked());
        }
        List<String> courses = new ArrayList<>();
        for (Cell cell : cells) {
            Declaration course = draft.declare(NameKind.COURSE, cell);
            if (courses.isEmpty()
                    && title.isPresent()
                    && course.value(Meaning.TITLE).isEmpty()) {
                course.set(Meaning.TITLE, title.get().name(), title.get());
            }
            courses.add(course.name());
        }
        return courses;
    }

    private Declaration readGroup(Entry entry, Cell name) throws BadCell {
        Declaration group = draft.declare(NameKind.GROUP, name);
        Optional<Cell> cell = entry.cell(Meaning.SIZE);
        if (cell.isPresent()) {
            int size = cell.get().number("a group's size", 1, Limits.STUDENTS);
            if (group.value(Meaning.SIZE).isEmpty()) {
                draft.count(Size.STUDENTS, size - 1, cell.get());
            }
            group.set(Meaning.SIZE, size, cell.get());
        }
        TimeCells.readInto(group, entry, draft.week());
        return group;
    }

    /** A student has neither a size nor times, so those would be lost. */
    private static void requireOneStudent(Entry entry) throws BadCell {
        if (entry.subject(Meaning.GROUP).isPresent()) {
            return;
        }
        Optional<Cell> size = entry.cell(Meaning.SIZE);
        if (size.isPresent() && size.get().number("a group's size", 1, Limits.STUDENTS) > 1) {
            throw new BadCell(
                    size.get(), "this row has a size, but names a student; move the name to the group's column");
        }
        Optional<Cell> time = entry.cell(Meaning.UNAVAILABLE).or(() -> entry.cell(Meaning.AVOIDS));
        if (time.isPresent()) {
            throw new BadCell(time.get(), "a student cannot rule out times; make this one a group of 1");
        }
    }
}
