package org.uctp.exchange.in.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Gives the columns of a table of some kind their meanings: first by their usual headers, then by what they hold. */
final class ColumnGuess {
    /** What a register says of a student, and is no course even if it is empty or holds a 1. */
    private static final Set<String> PERSONAL = Set.of(
            "name",
            "studentname",
            "firstname",
            "lastname",
            "surname",
            "email",
            "year",
            "level",
            "semester",
            "term",
            "programme",
            "program",
            "note",
            "notes",
            "comment",
            "comments",
            "remarks",
            "total",
            "sum",
            "active",
            "number",
            "id",
            "floor");

    private final List<Column> columns;
    private final Meaning[] meanings;

    private ColumnGuess(List<Column> columns) {
        this.columns = columns;
        meanings = new Meaning[columns.size()];
        Arrays.fill(meanings, Meaning.IGNORED);
    }

    static List<Meaning> of(TableKind kind, List<Column> columns) {
        ColumnGuess guess = new ColumnGuess(columns);
        switch (kind) {
            case ROOMS -> guess.rooms();
            case LECTURERS -> guess.lecturers();
            case COURSES -> guess.courses();
            case ENROLMENTS -> guess.enrolments();
            default -> guess.byHeaders(kind);
        }
        return List.of(guess.meanings);
    }

    private void rooms() {
        byHeaders(TableKind.ROOMS);
        subject(Meaning.ROOM);
        first(Meaning.SEATS, Headers.SIZES);
        all(Meaning.TICKS, column -> column.hasTick() && isName(column));
    }

    private void lecturers() {
        first(Meaning.LECTURER, Headers.keysOf(Meaning.LECTURER));
        subject(Meaning.LECTURER);
        byHeaders(Meaning.COURSES);
        byHeaders(Meaning.UNAVAILABLE);
        byHeaders(Meaning.AVOIDS);
    }

    private void courses() {
        course();
        first(Meaning.COURSE, Headers.IDS);
        first(Meaning.COURSE, Headers.keysOf(Meaning.COURSES));
        first(Meaning.COURSE, List.of("coursename", "modulename", Headers.NAME));
        byHeaders(Meaning.EXPECTED);
        headCount(Meaning.EXPECTED);
        byHeaders(TableKind.COURSES);
        first(Meaning.EXPECTED, Headers.keysOf(Meaning.SEATS));
        first(Meaning.GROUPS, Headers.keysOf(Meaning.GROUP));
        first(Meaning.TITLE, List.of(Headers.NAME, "course", "module", "subject"));
    }

    private void enrolments() {
        byHeaders(Meaning.STUDENT);
        byHeaders(Meaning.GROUP);
        course();
        List<String> course = Headers.keysOf(Meaning.COURSE);
        all(Meaning.COURSES, column -> column.isHeadedByCode() && course.contains(column.stem()) && !column.hasTick());
        byHeaders(Meaning.COURSES);
        if (has(Meaning.GROUP)) {
            byHeaders(Meaning.SIZE);
            headCount(Meaning.SIZE);
            byHeaders(Meaning.UNAVAILABLE);
            byHeaders(Meaning.AVOIDS);
        }
        if (has(Meaning.COURSE)) {
            byHeaders(Meaning.TITLE);
        }
        if (!has(Meaning.STUDENT) && !has(Meaning.GROUP)) {
            attendees();
        }
        boolean saysWho = has(Meaning.STUDENT) || has(Meaning.GROUP) || has(Meaning.STUDENTS) || has(Meaning.GROUPS);
        if (!saysWho || !(has(Meaning.COURSE) || has(Meaning.COURSES))) {
            all(Meaning.TICKS, column -> isName(column) && (column.holdsTicks() || column.isHeadedByCode()));
        }
    }

    /** Finds who is enrolled where no column is headed {@code student} or {@code group}. */
    private void attendees() {
        if (has(Meaning.COURSE)) {
            byHeaders(Meaning.STUDENTS);
            byHeaders(Meaning.GROUPS);
            if (!has(Meaning.STUDENTS)
                    && !has(Meaning.GROUPS)
                    && columns.stream().noneMatch(Column::hasTick)) {
                subject(Meaning.STUDENT);
            }
            return;
        }
        byHeaders(Meaning.SIZE);
        headCount(Meaning.SIZE);
        Meaning who = has(Meaning.SIZE) ? Meaning.GROUP : Meaning.STUDENT;
        first(who, Headers.keysOf(has(Meaning.SIZE) ? Meaning.GROUPS : Meaning.STUDENTS));
        subject(who);
        if (!has(who) && meanings[0] == Meaning.IGNORED) {
            meanings[0] = who;
        }
    }

    /** {@code code} beside {@code course} is the course's name, and the other its title. */
    private void course() {
        if (columns.stream().anyMatch(column -> column.key().equals("course"))) {
            first(Meaning.COURSE, List.of("coursecode", "code"));
        }
        byHeaders(Meaning.COURSE);
    }

    private void subject(Meaning meaning) {
        first(meaning, Headers.IDS);
        first(meaning, List.of(Headers.NAME));
    }

    /** Under {@code students} there may be a count or a list. */
    private void headCount(Meaning meaning) {
        if (!has(meaning)) {
            all(
                    meaning,
                    column -> Headers.SIZES.contains(column.key())
                            && (column.holdsCounts() || !column.key().equals("students")));
        }
    }

    private void byHeaders(TableKind kind) {
        kind.meanings().forEach(this::byHeaders);
    }

    private void byHeaders(Meaning meaning) {
        List<String> keys = Headers.keysOf(meaning);
        if (meaning == Meaning.LECTURER) {
            first(meaning, keys); // An id and a name are one lecturer, but "Lecturer 2" is another.
            all(meaning, column -> column.isHeadedByCode() && keys.contains(column.stem()));
        } else if (meaning.isRepeatable()) {
            all(meaning, column -> keys.contains(column.stem()));
        } else {
            first(meaning, keys);
        }
    }

    /** Gives the meaning to the first of the headers that is there. Twin columns both get it, and are reported later. */
    private void first(Meaning meaning, List<String> keys) {
        for (String key : keys) {
            if (!has(meaning)) {
                all(meaning, column -> column.key().equals(key));
            }
        }
    }

    private void all(Meaning meaning, Predicate<Column> fits) {
        for (int i = 0; i < meanings.length; i++) {
            if (meanings[i] == Meaning.IGNORED && fits.test(columns.get(i))) {
                meanings[i] = meaning;
            }
        }
    }

    private boolean has(Meaning meaning) {
        return Arrays.asList(meanings).contains(meaning);
    }

    private static boolean isName(Column column) {
        return !column.header().isEmpty() && !PERSONAL.contains(column.key());
    }
}
