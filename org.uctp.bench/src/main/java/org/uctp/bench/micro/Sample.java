package org.uctp.bench.micro;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.uctp.solver.Settings;
import org.uctp.solver.Solver;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;

/** A generated problem of the size of Socha's medium instances, planted so that it is feasible. */
final class Sample {
    static final Settings SETTINGS = Settings.defaults().withSeed(1).withThreads(1);

    private static final int ROOMS = 10;
    private static final int PLANTED_SLOTS = 40;
    private static final int FEATURES = 5;
    private static final int STUDENTS = 200;
    private static final int COURSES_A_STUDENT = 18;

    private Sample() {}

    /** Course c is planted in slot c / ROOMS and room c % ROOMS. It needs some of that room's features. */
    static Problem problem() {
        Random random = new Random(1);
        Problem.Builder problem = Problem.builder();
        List<String> features =
                IntStream.range(0, FEATURES).mapToObj(feature -> "f" + feature).toList();
        features.forEach(problem::feature);
        List<List<String>> equipment = new ArrayList<>();
        for (int room = 0; room < ROOMS; room++) {
            equipment.add(some(features, random));
            problem.room(Room.of("r" + room, STUDENTS, equipment.get(room).toArray(String[]::new)));
        }
        for (int course = 0; course < PLANTED_SLOTS * ROOMS; course++) {
            problem.course(Course.named("c" + course)
                    .needs(some(equipment.get(course % ROOMS), random))
                    .build());
        }
        List<Integer> slots =
                new ArrayList<>(IntStream.range(0, PLANTED_SLOTS).boxed().toList());
        for (int student = 0; student < STUDENTS; student++) {
            Collections.shuffle(slots, random);
            String[] courses = slots.stream()
                    .limit(COURSES_A_STUDENT)
                    .map(slot -> "c" + (slot * ROOMS + random.nextInt(ROOMS)))
                    .toArray(String[]::new);
            problem.attendee(Attendee.student("s" + student, courses));
        }
        return problem.build();
    }

    /** A timetable from a short search, the same every time. */
    static Timetable timetable() {
        return new Solver(SETTINGS.withIterations(10)).solve(problem()).timetable();
    }

    private static List<String> some(List<String> features, Random random) {
        return features.stream().filter(feature -> random.nextInt(3) > 0).toList();
    }
}
