package org.uctp.solver;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

/** Lets a course's meeting 1 come before its meeting 2, where no length or pin tells the two apart. */
final class Numbering {
    private Numbering() {}

    static Timetable byTime(Timetable timetable) {
        Problem problem = timetable.problem();
        Map<Meeting, Optional<Placement>> renumbered = new HashMap<>();
        for (Course course : problem.courses()) {
            Map<Integer, List<Meeting>> byLength = problem.meetingsOf(course).stream()
                    .filter(meeting -> problem.pinsOf(meeting).isEmpty())
                    .collect(Collectors.groupingBy(Meeting::length));
            for (List<Meeting> alike : byLength.values()) {
                List<Optional<Placement>> placements = alike.stream()
                        .map(timetable::placement)
                        .sorted(Comparator.comparingInt(
                                placement -> placement.map(Placement::slot).orElse(Integer.MAX_VALUE)))
                        .toList();
                for (int i = 0; i < alike.size(); i++) {
                    renumbered.put(alike.get(i), placements.get(i));
                }
            }
        }
        return Timetable.of(problem, meeting -> renumbered.getOrDefault(meeting, timetable.placement(meeting)));
    }
}
