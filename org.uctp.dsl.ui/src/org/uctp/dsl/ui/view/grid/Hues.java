package org.uctp.dsl.ui.view.grid;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Chooses which courses share a colour: those of a department, unless that would paint most of the week alike. */
public final class Hues {
    private Hues() {}

    /** The number of each course's colour, by its name. */
    public static Map<String, Integer> of(List<String> courses) {
        boolean byPrefix = courses.stream().collect(groupingBy(Hues::prefix, counting())).values().stream()
                .allMatch(count -> 3 * count <= 2L * courses.size());
        Map<String, Integer> families = new HashMap<>();
        Map<String, Integer> hues = new HashMap<>();
        for (String course : courses) {
            String family = byPrefix ? prefix(course) : course;
            families.putIfAbsent(family, families.size());
            hues.put(course, families.get(family));
        }
        return hues;
    }

    /** The letters that a course's name starts with, which usually name its department. */
    private static String prefix(String name) {
        int end = 0;
        while (end < name.length() && Character.isLetter(name.charAt(end))) {
            end++;
        }
        return name.substring(0, end);
    }
}
