package org.uctp.exchange.in.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a table's kind from its headers. Its title decides only where they leave a doubt. */
final class KindGuess {
    private final List<Column> columns;
    private final String title;

    KindGuess(List<Column> columns, String title) {
        this.columns = columns;
        this.title = title;
    }

    TableKind kind() {
        boolean courses = has(Meaning.COURSE, Meaning.COURSES);
        boolean teaching = has(Meaning.LECTURER, Meaning.MEETINGS, Meaning.LENGTH, Meaning.EXPECTED);
        if (courses && has(Meaning.DAY) && has(Meaning.PERIOD, Meaning.START)) {
            return TableKind.TIMETABLE;
        }
        if (has(Meaning.SEATS)
                && Headers.keysOf(Meaning.ROOM).contains(columns.get(0).key())) {
            return TableKind.ROOMS;
        }
        if (has(Meaning.STUDENT) || (has(Meaning.GROUP) && !teaching && !has(Meaning.FEATURES))) {
            return TableKind.ENROLMENTS;
        }
        if (has(Meaning.COURSES) && !has(Meaning.COURSE) && !teaching && columns.size() > 1 && !isTitled("course")) {
            return TableKind.ENROLMENTS;
        }
        if (has(Meaning.COURSES)
                && !has(Meaning.COURSE)
                && Headers.keysOf(Meaning.LECTURER).contains(columns.get(0).key())) {
            return TableKind.LECTURERS;
        }
        if (courses) {
            return !teaching && listsAttendees() ? TableKind.ENROLMENTS : TableKind.COURSES;
        }
        if (has(Meaning.ROOM, Meaning.SEATS) && !teaching) {
            return TableKind.ROOMS;
        }
        return withoutSubject();
    }

    /** No header says what the rows are: there is an {@code id}, a {@code code} or an empty corner. */
    private TableKind withoutSubject() {
        boolean code = columns.stream().anyMatch(column -> column.key().equals("code"));
        if (has(Meaning.MEETINGS, Meaning.LENGTH, Meaning.EXPECTED, Meaning.TITLE) && !isTitled("lecturer|staff")) {
            return TableKind.COURSES;
        }
        if (has(Meaning.LECTURER)) {
            return code ? TableKind.COURSES : TableKind.LECTURERS;
        }
        if (has(Meaning.STUDENTS, Meaning.GROUPS) || (columns.size() > 1 && isMatrix())) {
            return TableKind.ENROLMENTS;
        }
        if (columns.stream()
                .noneMatch(column ->
                        Headers.IDS.contains(column.key()) || column.key().equals(Headers.NAME))) {
            return TableKind.UNKNOWN;
        }
        if (isTitled("room")) {
            return TableKind.ROOMS;
        }
        if (isTitled("lecturer|teacher|staff")) {
            return TableKind.LECTURERS;
        }
        return isTitled("course|module") ? TableKind.COURSES : TableKind.UNKNOWN;
    }

    /** Whether a course's row says who takes it. */
    private boolean listsAttendees() {
        List<String> lists = Headers.keysOf(Meaning.STUDENTS);
        boolean ticksUnderIds = columns.stream().anyMatch(Column::hasTick)
                && (isTitled("enrol|student|regist")
                        || columns.stream().filter(Column::hasTick).allMatch(Column::isHeadedByCode));
        return ticksUnderIds
                || has(Meaning.GROUPS)
                || columns.stream().anyMatch(column -> lists.contains(column.key()) && !column.holdsCounts());
    }

    private boolean isMatrix() {
        List<Column> others = columns.subList(1, columns.size());
        return 2 * others.stream().filter(Column::holdsTicks).count() > others.size()
                && others.stream().anyMatch(Column::hasTick);
    }

    private boolean has(Meaning... meanings) {
        return Arrays.stream(meanings).map(Headers::keysOf).anyMatch(keys -> columns.stream()
                .anyMatch(column -> keys.contains(column.key())));
    }

    private boolean isTitled(String words) {
        return Pattern.compile(words, Pattern.CASE_INSENSITIVE).matcher(title).find();
    }
}
