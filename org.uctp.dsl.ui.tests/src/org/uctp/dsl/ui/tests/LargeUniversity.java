package org.uctp.dsl.ui.tests;

import java.util.Random;
import java.util.stream.Collectors;

/** The benchmarks' problem: 2,000 courses and 20,000 students. */
final class LargeUniversity {
    private static final int COURSES = 2_000;
    private static final int STUDENTS = 20_000;
    private static final int ROOMS = 100;
    private static final int PROGRAMME = 20;

    private LargeUniversity() {}

    /** Each student takes five courses of one programme. */
    static String text() {
        StringBuilder text = new StringBuilder();
        for (int room = 0; room < ROOMS; room++) {
            text.append("room R" + room + " seats " + (80 + room) + "\n");
        }
        for (int course = 0; course < COURSES; course++) {
            text.append("course C" + course + (course % 10 == 0 ? " lasts 2 periods\n" : "\n"));
        }
        Random random = new Random(1);
        for (int student = 0; student < STUDENTS; student++) {
            int first = student % (COURSES / PROGRAMME) * PROGRAMME;
            text.append("student s" + student + " takes ")
                    .append(random.ints(first, first + PROGRAMME)
                            .distinct()
                            .limit(5)
                            .mapToObj(course -> "C" + course)
                            .collect(Collectors.joining(", ", "", "\n")));
        }
        return text.toString();
    }
}
