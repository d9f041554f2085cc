package org.uctp.dsl.assist;

import static java.util.Map.entry;

import java.util.Map;

/** What each keyword means, in a few words. */
final class Glossary {
    /** By keyword, or by declaration and keyword where the meaning depends on the declaration. */
    private static final Map<String, String> MEANINGS = Map.ofEntries(
            entry("timetable", "the title of this file's timetable"),
            entry("days", "the days of the week, in order"),
            entry("periods", "how many periods a day has, or when each starts"),
            entry("periods of", "how many minutes a period lasts"),
            entry("break", "a pause that no meeting spans"),
            entry("break at", "the break's clock time"),
            entry("break after", "the period before the break"),
            entry("term", "the first and last date of teaching"),
            entry("term in", "the time zone"),
            entry("except", "dates without teaching"),
            entry("feature", "something that rooms have and courses need"),
            entry("room", "a place that holds one meeting at a time"),
            entry("seats", "how many people the room holds"),
            entry("has", "the room's features"),
            entry("lecturer", "someone who teaches"),
            entry("course", "something taught, in one or more meetings a week"),
            entry("needs", "features that its room must have"),
            entry("taught", "lecturers, who all attend every meeting"),
            entry("meets", "how many meetings a week"),
            entry("lasts", "how long a meeting is; 2 + 1 is two meetings"),
            entry("on", "no two of its meetings share a day"),
            entry("course after", "courses whose meetings must all end first"),
            entry("course days", ""),
            entry("course periods", ""),
            entry("online", "it needs no room"),
            entry("course in", "the only rooms that it may use"),
            entry("expects", "the least number of seats, whoever is enrolled"),
            entry("unavailable", "times that must stay free"),
            entry("avoids", "times that cost a penalty"),
            entry("daily", "on every day"),
            entry("to", "the end of a range"),
            entry("group", "students who all take the same courses"),
            entry("group of", "how many students"),
            entry("student", "someone with their own choice of courses"),
            entry("takes", "the courses attended"),
            entry("pin", "fixes the time or room of a meeting"),
            entry("meeting", "which meeting, counted from 1"),
            entry("pin at", "the fixed day and period"),
            entry("pin in", "the fixed room"),
            entry("rule", "changes what a soft rule costs"),
            entry("weight", "the penalty for each case; 0 turns the rule off"),
            entry("limit", "how many periods cost nothing"));

    private Glossary() {}

    /** The meaning of a keyword in a declaration; empty for one that only rounds off a phrase. */
    static String meaning(String declaration, String keyword) {
        return MEANINGS.getOrDefault(declaration + " " + keyword, MEANINGS.getOrDefault(keyword, ""));
    }
}
