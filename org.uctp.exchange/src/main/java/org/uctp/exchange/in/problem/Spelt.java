package org.uctp.exchange.in.problem;

import java.util.Collection;
import java.util.stream.Collectors;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.exchange.in.table.Meaning;

/**
 * Spells declarations, each on one line for the formatter to wrap. Times stay as the tables give them, not as slots of
 * the assumed week, so that they still hold when the user corrects that week.
 */
final class Spelt {
    private Spelt() {}

    static String room(Declaration room) {
        return "room " + NameSyntax.spell(room.name()) + " seats "
                + room.value(Meaning.SEATS).orElseThrow() + names("has", room.list(Meaning.FEATURES)) + times(room);
    }

    static String lecturer(Declaration lecturer) {
        return "lecturer " + NameSyntax.spell(lecturer.name()) + times(lecturer);
    }

    /** A course with its title and nothing else. */
    static String titled(Declaration course) {
        return "course " + NameSyntax.spell(course.name())
                + course.value(Meaning.TITLE)
                        .map(title -> " " + NameSyntax.quote(title))
                        .orElse("");
    }

    static String course(Declaration course) {
        String length = course.value(Meaning.LENGTH).orElse("1");
        String expected = course.value(Meaning.EXPECTED).orElse("0");
        return titled(course)
                + names("taught by", course.list(Meaning.LECTURER))
                + (course.meetings() > course.lengths() ? " meets " + course.meetings() + " times" : "")
                + (length.equals("1") ? "" : " lasts " + length + " periods")
                + flag(course, Meaning.DIFFERENT_DAYS, " on different days")
                + flag(course, Meaning.ONLINE, " online")
                + (expected.equals("0") ? "" : " expects " + expected)
                + names("needs", course.list(Meaning.FEATURES))
                + names("in", course.list(Meaning.ROOMS))
                + names("after", course.list(Meaning.AFTER))
                + times(course);
    }

    static String group(String name, String size, Collection<String> courses) {
        return "group " + NameSyntax.spell(name) + " of " + size + names("takes", courses);
    }

    static String student(String name, Collection<String> courses) {
        return "student " + NameSyntax.spell(name) + names("takes", courses);
    }

    /** A clause with a space before it; nothing if there are no names. */
    static String names(String keyword, Collection<String> names) {
        return names.isEmpty()
                ? ""
                : names.stream().map(NameSyntax::spell).collect(Collectors.joining(", ", " " + keyword + " ", ""));
    }

    static String times(Declaration declaration) {
        return times("unavailable", declaration.list(Meaning.UNAVAILABLE))
                + times("avoids", declaration.list(Meaning.AVOIDS));
    }

    private static String times(String keyword, Collection<String> times) {
        return times.isEmpty() ? "" : " " + keyword + " " + String.join(", ", times);
    }

    private static String flag(Declaration course, Meaning meaning, String clause) {
        return course.value(meaning).filter("yes"::equals).isPresent() ? clause : "";
    }
}
